import fc from "fast-check";
import { expect, test } from "vitest";
import { annualisedReturn, constantMaturityReturn, growthOver } from "@/lib/finance/returns";

// Aswath Damodaran's historical returns, edition of January 2026, on his own yields
test.each([
  { year: 1928, bought: 3.17, sold: 3.45, earned: 0.8355 },
  { year: 1929, bought: 3.45, sold: 3.36, earned: 4.2038 },
  { year: 2025, bought: 4.58, sold: 4.18, earned: 7.7955 },
])("a 10-year bond earned $earned% in $year", ({ bought, sold, earned }) => {
  expect(100 * constantMaturityReturn(bought / 100, sold / 100, 10)).toBeCloseTo(earned, 4);
});

test("a bond's return is its coupon and its payments discounted one by one, at a yield of zero too", () => {
  const yields = fc.integer({ min: -100, max: 2000 }).map((points) => points / 1e4);
  fc.assert(
    fc.property(yields, yields, (bought, sold) => {
      let price = (1 + sold) ** -10;
      for (let year = 1; year <= 10; year++) price += bought / (1 + sold) ** year;
      expect(constantMaturityReturn(bought, sold, 10)).toBeCloseTo(bought + price - 1, 10);
    }),
    { examples: [[0.02, 0]] },
  );
});

test("up by half and down by half is a loss", () => {
  expect(growthOver([0.5, -0.5])).toBe(0.75);
  expect(annualisedReturn([0.5, -0.5], 1)).toBeCloseTo(Math.sqrt(0.75) - 1, 12);
});
