import { expect, test } from "vitest";
import { range } from "@/lib/core/arrays";
import { curve, PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const flat = (value) => ({ "3m": value, "1y": value, "5y": value, "10y": value });
const { get } = await storeWith(
  [
    ...PUBLISHED_CURVES,
    ...curve("gb-zero", "2025-10-09", flat(4.5)),
    ...curve("gb-ois", "2025-10-09", flat(4)),
    ...curve("gb-zero", "2026-10-19", flat(5)),
  ],
  { starter: true },
);

test("the US path of 2026-10-19, for every third month to the sixtieth", () => {
  const { points, curve: basis } = get("path?date=2026-10-19");
  expect([basis, points.map(({ months }) => months)]).toEqual(["government", range(0, 20).map((step) => 3 * step)]);
  expect(points.slice(0, 4).map(({ value }) => value.toFixed(2))).toEqual(["4.27", "4.47", "4.56", "4.71"]);
  expect(points[4].value).toBeCloseTo(5.047196, 6);
});

test.each(["us&date=2024-10-11", "jp&date=2019-08-30"])("market=%s: each point is that forward rate", (scope) => {
  for (const { months, value, extrapolated } of get(`path?market=${scope}`).points) {
    const rate = get(`rate?market=${scope}&kind=forward&method=monotone-convex&term=3m&start=${months}m`);
    expect({ value, extrapolated }).toEqual({ value: expect.closeTo(rate.value, 9), extrapolated: rate.extrapolated });
  }
});

test("it is on the OIS curve where the day has one, and never on last year's", () => {
  const semiannual = (continuous) => expect.closeTo(200 * Math.expm1(continuous / 200), 9);
  const summary = ({ curve: basis, date, points }) => [basis, date, points[7].value];
  expect(summary(get("path?market=gb&date=2025-10-09"))).toEqual(["ois", "2025-10-09", semiannual(4)]);
  expect(summary(get("path?market=gb"))).toEqual(["government", "2026-10-19", semiannual(5)]);
});

test("a market without a curve is refused, with a way on", () => {
  expect(() => get("path?market=it")).toThrow(/needs a curve. The euro area/);
});
