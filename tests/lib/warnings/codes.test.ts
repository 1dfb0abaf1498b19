import { expect, test } from "vitest";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const { get } = await storeWith(PUBLISHED_CURVES, { starter: true });
const WEEKS_LATER = new Date("2026-12-01T12:00:00Z");

test.each([
  ["rate?term=10y", []],
  ["rate?term=50y&date=2024-10-14", ["earlier-curve", "extrapolated-long"]],
  ["rate?term=1d&date=2024-10-11", ["extrapolated-short"]],
  ["rate?term=1y&kind=real", ["extrapolated-real"]],
  ["curve?date=2024-10-14", ["earlier-curve"]],
  ["rate?term=10y", ["overdue"], WEEKS_LATER],
  [
    "calculators/lease?term=60&spread=0.02",
    ["percent-or-fraction", "overdue", "extrapolated-long", "term-in-years"],
    WEEKS_LATER,
  ],
  ["decades?series=us-long-10y", ["interpolated-history"]],
  ["series/us-par-10y", []],
])("%s gives the codes %j, each beside its sentence", (path, codes, now) => {
  expect(get(path, now)).toMatchObject({
    warningCodes: codes,
    warnings: codes.map(() => expect.stringMatching(/\.$/)),
  });
});
