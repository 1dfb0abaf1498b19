import { itemAt } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import type { YieldCurve } from "./discount-curve";
import { onStraightLine, type Quote, SAME_TERM } from "./quotes";

/** Par yields on straight lines, a par bond bootstrapped at each coupon date, and log-linear discount factors. */
export function linearBootstrap(quotes: readonly Quote[], couponsPerYear: number): YieldCurve {
  const factors = [1];
  let earlierFactors = 0;

  // Only as far as asked: a 2-year rate should not pay for 200 bonds.
  function factorAtCoupon(count: number): number {
    while (factors.length <= count) {
      const coupon = onStraightLine(quotes, factors.length / couponsPerYear) / couponsPerYear;
      const factor = (1 - coupon * earlierFactors) / (1 + coupon);
      if (!(factor > 0)) throw unavailable("These par yields rise too steeply to give a positive discount factor.");
      factors.push(factor);
      earlierFactors += factor;
    }
    return itemAt(factors, count);
  }

  function discount(years: number): number {
    const coupons = years * couponsPerYear;
    if (coupons <= 1) return (1 + onStraightLine(quotes, years) / couponsPerYear) ** -coupons;
    const whole = Math.floor(coupons + SAME_TERM);
    const before = factorAtCoupon(whole);
    return coupons - whole < SAME_TERM ? before : before * (factorAtCoupon(whole + 1) / before) ** (coupons - whole);
  }

  return { discount, par: (years) => onStraightLine(quotes, years) };
}
