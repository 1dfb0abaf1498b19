import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COMPOUNDINGS, convertRate, growthFactor } from "@/lib/finance/compounding";
import { buildCurve, METHODS } from "@/lib/finance/curves";
import { forwardRate, impliedPar, parYield, zeroRate } from "@/lib/finance/discount-curve";
import { payerSwapValue } from "@/lib/finance/swaps";
import { lengthInYears } from "@/lib/finance/terms";
import { JAPAN_2019_08_30, PAR_2024_10_11, PAR_2025_12_31 } from "@/tests/support/figures";

const TREASURY = { quotes: "par", couponsPerYear: 2 };
const quotesOf = (byTenor) =>
  Object.entries(byTenor).map(([tenor, percent]) => ({ years: lengthInYears(tenor), rate: percent / 100 }));
const between = (min, max) => fc.double({ min, max, noNaN: true });

/** Some of the usual tenors, at yields that wander by whole basis points: flat, inverted, zero or negative. */
const anyQuotes = fc
  .tuple(
    fc.subarray([1 / 12, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30], { minLength: 1 }),
    fc.integer({ min: -80, max: 900 }),
    fc.array(fc.integer({ min: -25, max: 25 }), { minLength: 11, maxLength: 11 }),
  )
  .map(([tenors, level, steps]) => tenors.map((years, index) => ({ years, rate: (level += steps[index]) / 10_000 })));

describe("the linear method", () => {
  // QuantLib 1.29, PiecewiseLogLinearDiscount over 60 half-yearly par instruments
  test.each([
    [0.5, 0.9823665209, 3.55816],
    [1.25, 0.9578357314, 3.446319],
    [4.89, 0.8345390302, 3.698891],
    [10, 0.6569101529, 4.20208],
    [17.5, 0.4334015098, 4.777661],
    [30, 0.2226069598, 5.007825],
  ])("on 2025-12-31, %s years discount by %s", (years, factor, zero) => {
    const { discount } = buildCurve(quotesOf(PAR_2025_12_31), TREASURY, "linear");
    expect(discount(years)).toBeCloseTo(factor, 9);
    expect(zeroRate(discount, years, "continuous") * 100).toBeCloseTo(zero, 5);
  });

  test("bootstraps the textbook curve", () => {
    const { discount } = buildCurve(quotesOf({ "6m": 2, "1y": 3, "18m": 4, "2y": 5 }), TREASURY, "linear");
    const zeros = [0.5, 1, 1.5, 2].map((years) => (zeroRate(discount, years, "semiannual") * 100).toFixed(4));
    expect(zeros).toEqual(["2.0000", "3.0075", "4.0271", "5.0644"]);
  });

  test("bootstraps by whole years where coupons are annual", () => {
    const { discount } = buildCurve(quotesOf({ "1y": 3, "2y": 4 }), { quotes: "par", couponsPerYear: 1 }, "linear");
    expect(discount(2)).toBeCloseTo((1 - 0.04 / 1.03) / 1.04, 14);
  });
});

test("monotone convex forward rates do not jump at a tenor, as linear ones do", () => {
  const jumpAtTenYears = (method) => {
    const { discount } = buildCurve(quotesOf(PAR_2024_10_11), TREASURY, method);
    return Math.abs(
      forwardRate(discount, 10, 1e-5, "continuous") - forwardRate(discount, 10 - 1e-5, 1e-5, "continuous"),
    );
  };
  expect(jumpAtTenYears("monotone-convex")).toBeLessThan(1e-7);
  expect(jumpAtTenYears("linear")).toBeGreaterThan(1e-5);
});

describe.each(METHODS)("%s", (method) => {
  test("Japan's negative curve discounts by more than 1", () => {
    const { discount } = buildCurve(quotesOf(JAPAN_2019_08_30), TREASURY, method);
    for (const years of [0.25, 1, 4.5, 10]) expect(discount(years)).toBeGreaterThan(1);
  });

  // The Federal Reserve Board's H.15 for 1980-07-31
  test("a high curve with a flat long end is fitted", () => {
    const quotes = quotesOf({
      "1y": 9.36,
      "2y": 9.72,
      "3y": 9.95,
      "5y": 10.09,
      "7y": 10.38,
      "10y": 10.76,
      "20y": 10.8,
      "30y": 10.8,
    });
    expect(impliedPar(buildCurve(quotes, TREASURY, method).discount, 20, 2)).toBeCloseTo(0.108, 10);
  });

  test("every published tenor reprices to par", () => {
    fc.assert(
      fc.property(anyQuotes, fc.constantFrom(1, 2), (quotes, couponsPerYear) => {
        const { discount } = buildCurve(quotes, { quotes: "par", couponsPerYear }, method);
        for (const { years, rate } of quotes) expect(parYield(discount, years, couponsPerYear)).toBeCloseTo(rate, 10);
      }),
    );
  });

  test("within one coupon period, the par yield and the zero rate are one figure", () => {
    const quotation = fc.record({ quotes: fc.constantFrom("par", "zero"), couponsPerYear: fc.constantFrom(1, 2) });
    const overnight = fc.option(between(-0.01, 0.1), { nil: undefined });
    fc.assert(
      fc.property(anyQuotes, quotation, overnight, between(0.003, 1), (quotes, quoted, anchor, share) => {
        const { discount, par } = buildCurve(quotes, quoted, method, quotes[0].years > 0.25 ? anchor : undefined);
        const [years, compounding] = quoted.couponsPerYear === 2 ? [share / 2, "semiannual"] : [share, "annual"];
        expect(zeroRate(discount, years, compounding)).toBeCloseTo(par(years), 10);
      }),
    );
  });

  test("a line from the overnight rate leaves every published tenor at par", () => {
    const late = anyQuotes.filter(([first]) => first.years > 0.25);
    fc.assert(
      fc.property(late, between(-0.01, 0.01), fc.constantFrom(1, 2), (quotes, below, couponsPerYear) => {
        const [{ years: first, rate: level }] = quotes;
        const { discount, par } = buildCurve(quotes, { quotes: "par", couponsPerYear }, method, level - below);
        expect(par(first / 4)).toBeCloseTo(level - 0.75 * below, 12);
        for (const { years, rate } of quotes) expect(parYield(discount, years, couponsPerYear)).toBeCloseTo(rate, 10);
      }),
    );
  });

  test("published zero rates come back as they are", () => {
    fc.assert(
      fc.property(anyQuotes, (quotes) => {
        const { discount } = buildCurve(quotes, { quotes: "zero", couponsPerYear: 1 }, method);
        for (const { years, rate } of quotes) expect(zeroRate(discount, years, "continuous")).toBeCloseTo(rate, 12);
      }),
    );
  });

  test("forwards agree with discount factors", () => {
    const span = between(0.01, 15);
    fc.assert(
      fc.property(anyQuotes, span, span, fc.constantFrom(...COMPOUNDINGS), (quotes, start, years, compounding) => {
        const { discount } = buildCurve(quotes, TREASURY, method);
        const growth = growthFactor(forwardRate(discount, start, years, compounding), compounding, years);
        expect(discount(start) / growth).toBeCloseTo(discount(start + years), 12);
      }),
    );
  });

  test("a swap at its par rate is worth nothing", () => {
    fc.assert(
      fc.property(anyQuotes, between(0.1, 30), fc.constantFrom(1, 2, 4, 12), (quotes, years, paymentsPerYear) => {
        const { discount } = buildCurve(quotes, TREASURY, method);
        const fixedRate = impliedPar(discount, years, paymentsPerYear);
        expect(payerSwapValue({ years, paymentsPerYear, fixedRate, notional: 1e6 }, discount)).toBeCloseTo(0, 6);
      }),
    );
  });
});

test("a rate converted to another compounding grows money as fast, and converts back", () => {
  const compounding = fc.constantFrom(...COMPOUNDINGS);
  fc.assert(
    fc.property(between(-0.03, 0.3), compounding, compounding, between(0.01, 30), (rate, from, to, years) => {
      const converted = convertRate(rate, from, to, years);
      expect(growthFactor(converted, to, years) / growthFactor(rate, from, years)).toBeCloseTo(1, 11);
      expect(convertRate(converted, to, from, years)).toBeCloseTo(rate, 12);
    }),
  );
});
