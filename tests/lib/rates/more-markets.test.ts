import { describe, expect, test } from "vitest";
import { splitTenor } from "@/lib/catalog/tenors";
import { unique } from "@/lib/core/arrays";
import { curve, months } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const DAY = "2025-10-09";
const store = await storeWith([
  ...curve("gb-zero", DAY, { "6m": 4, "2y": 4, "10y": 4.8, "30y": 5.5 }),
  ...curve("gb-real", DAY, { "5y": 1, "10y": 1.7 }),
  ...curve("gb-ois", DAY, { "1m": 3.9, "10y": 3.9 }),
  ...curve("gb-par", DAY, { "5y": 4.2, "10y": 4.7, "20y": 5.3 }),
  ...curve("gb-par", "2025-10-10", { "5y": 4.2, "10y": 4.7, "20y": 5.3 }),
  ...curve("us-par", "2026-10-19", { "2y": 4, "5y": 4, "10y": 5 }),
  ...curve("us-real", "2026-10-19", { "5y": 2, "10y": 2.5 }),
  ...curve("us-par", "1995-03-20", { "10y": 7 }),
  ...["1995-02-01", "1995-03-01", "2026-10-01"].flatMap((month, at) =>
    curve("us-expected-inflation", month, { "1y": 3 + at, "3y": 3.2 + at, "10y": 3.5 + at }),
  ),
  ...curve("au-par", "2026-03-05", { "10y": 4.5 }),
  ...months("2025-10-01", "2026-03-01").map((date) => ({
    series: "au-cpi-yoy",
    date,
    value: date < "2026" ? 3.6 : 4.1,
  })),
  { series: "ch-long-10y", date: "2026-09-01", value: 0.5 },
]);
const gb = (query, date = DAY) => store.get(`rate?market=gb&date=${date}&${query}`);
const familiesOf = ({ inputs }) => unique(inputs.map(({ series }) => splitTenor(series).family));

describe("on a day with Britain's fitted curves", () => {
  test.each(Object.entries({ zero: 4.8, real: 1.7, breakeven: 3.1, ois: 3.9 }))(
    "the %s rate is theirs",
    (kind, value) => {
      expect(gb(`term=10y&kind=${kind}&compounding=continuous`).value).toBeCloseTo(value, 10);
      expect(gb(`term=10y&kind=${kind === "breakeven" ? "real" : kind}`).compounding).toBe("semiannual");
    },
  );

  test("a par yield is the published one within its tenors, and fitted outside them", () => {
    expect(gb("term=10y")).toMatchObject({ value: 4.7, inputs: [{ series: "gb-par-10y" }] });
    expect(gb("term=2y")).toMatchObject({ value: expect.closeTo(200 * Math.expm1(0.02), 9), extrapolated: false });
    expect(familiesOf(gb("term=10y&kind=zero", "2025-10-10"))).toEqual(["gb-par"]);
    const points = store.get(`curve?market=gb&date=${DAY}`).points;
    expect(points.filter(({ published }) => published).map(({ tenor }) => tenor)).toEqual(["10y"]);
  });

  test("a breakeven is said to be on RPI, and a swap is priced on OIS", () => {
    expect(gb("term=10y&kind=breakeven").warnings.join()).toContain("RPI");
    expect(store.get(`calculators/swap?market=gb&date=${DAY}&frequency=annual`).results.parRate).toBeCloseTo(
      100 * Math.expm1(0.039),
      9,
    );
  });
});

test.each([
  ["term=2y", 5.1, "Cleveland"],
  ["term=10y", 2.5, "breakeven"],
  ["date=1995-03-20", 3.5, "February 1995"],
  ["market=au&date=2026-03-05", 3.6, "December 2025"],
])("risk-free?%s expects inflation of %f", (query, value, source) => {
  expect(store.get(`calculators/risk-free?${query}`).inputs.inflation).toMatchObject({
    value: expect.closeTo(value, 9),
    source: expect.stringContaining(source),
  });
});

test("a monthly country is found by its currency, and has one term", () => {
  expect(store.get("rate?market=CHF&term=10y")).toMatchObject({ market: "ch", value: 0.5 });
  expect(() => store.get("rate?market=ch&term=5y")).toThrow("only the monthly");
});

describe("a maturity on an anniversary, or the day before", () => {
  test.each([
    ["market=ch&date=2026-09-15", "2036-09-15", "10y"],
    ["market=ch&date=2026-09-15", "2036-09-14", "10y"],
    ["date=2026-10-19", "2036-10-19", "10y"],
    ["date=2026-10-19&kind=real", "2036-10-18", "10y"],
    ["date=2026-10-19&kind=breakeven", "2036-10-19", "10y"],
    [`market=gb&date=${DAY}`, "2045-10-09", "20y"],
    [`market=gb&date=${DAY}&kind=zero`, "2055-10-09", "30y"],
    ["market=au&date=2026-03-05", "2036-03-05", "10y"],
  ])("is the tenor at the curve's end: %s, to %s", (query, maturity, term) => {
    const { value, years, warnings } = store.get(`rate?${query}&term=${term}`);
    expect(store.get(`rate?${query}&term=${maturity}`)).toMatchObject({ value, years, warnings, extrapolated: false });
  });

  test("is days over 365 within the curve, and any other day is too", () => {
    const years = (term) => store.get(`rate?date=2026-10-19&term=${term}`).years;
    expect([years("2031-10-19"), years("2036-10-20")]).toEqual([1826 / 365, 3654 / 365]);
  });

  test("may be a hundred years on, and no more", () => {
    expect(store.get("rate?date=2026-10-19&term=2126-10-19")).toMatchObject({ years: 100, extrapolated: true });
    expect(() => store.get("rate?date=2026-10-19&term=2126-10-20")).toThrow("over 100 years");
  });
});
