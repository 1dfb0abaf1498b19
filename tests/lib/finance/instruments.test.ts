import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { billDiscount, billPrice, daysInBillYear } from "@/lib/finance/bills";
import { blackScholes } from "@/lib/finance/options";
import { recessionProbability } from "@/lib/finance/recession-model";
import { regimeChances } from "@/lib/finance/regimes";
import { sum } from "@/lib/core/arrays";

const between = (min, max) => fc.double({ min, max, noNaN: true });

describe("bills", () => {
  test("price and discount are inverses", () => {
    fc.assert(
      fc.property(between(-0.01, 0.2), fc.integer({ min: 1, max: 366 }), (discount, days) => {
        expect(billDiscount(billPrice(discount, days), days)).toBeCloseTo(discount, 5);
      }),
    );
  });

  test.each([
    ["2023-02-28", 365],
    ["2023-03-01", 366],
    ["2024-02-28", 366],
    ["2024-02-29", 365],
  ])("the year after %s has %i days", (settlement, days) => {
    expect(daysInBillYear(settlement)).toBe(days);
  });
});

describe("options", () => {
  const anyOption = fc.record({
    spot: between(50, 150),
    strike: between(50, 150),
    years: between(0.1, 10),
    volatility: between(0.1, 0.8),
    rate: between(-0.02, 0.15),
    dividendYield: between(0, 0.06),
  });

  test("put-call parity holds", () => {
    fc.assert(
      fc.property(anyOption, (option) => {
        const { spot, strike, years, rate, dividendYield } = option;
        const forward = spot * Math.exp(-dividendYield * years) - strike * Math.exp(-rate * years);
        expect(blackScholes(option, "call").price - blackScholes(option, "put").price).toBeCloseTo(forward, 9);
      }),
    );
  });

  test.each([
    ["delta", "price", "spot", 1],
    ["gamma", "delta", "spot", 1],
    ["vega", "price", "volatility", 1],
    ["rho", "price", "rate", 1],
    ["theta", "price", "years", -1],
  ])("%s is the slope of %s against %s", (greek, of, against, sign) => {
    fc.assert(
      fc.property(anyOption, fc.constantFrom("call", "put"), (option, side) => {
        const at = (shift) => blackScholes({ ...option, [against]: option[against] + shift }, side)[of];
        expect(blackScholes(option, side)[greek]).toBeCloseTo((sign * (at(1e-6) - at(-1e-6))) / 2e-6, 4);
      }),
    );
  });
});

// The New York Fed's probit, N(-0.5333 - 0.6330 x spread)
test.each([
  [-1, 53.97],
  [0, 29.69],
  [1, 12.17],
])("a spread of %s points gives a recession a chance of %s%%", (spread, chance) => {
  expect(recessionProbability(spread / 100) * 100).toBeCloseTo(chance, 2);
});

test("the regimes' chances sum to 1 in every year", () => {
  fc.assert(
    fc.property(fc.array(between(0, 1), { minLength: 3, maxLength: 3 }), fc.nat(2), (persistence, start) => {
      for (const chances of regimeChances(persistence, start, 30)) expect(sum(chances)).toBeCloseTo(1, 12);
    }),
  );
});
