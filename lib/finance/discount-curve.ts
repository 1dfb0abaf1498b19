import { type Compounding, fromContinuous } from "./compounding";
import { SAME_TERM } from "./quotes";
import { type Rate, rate } from "./units";

/** What 1 due in so many years is worth today. */
export type Discount = (years: number) => number;

export interface YieldCurve {
  readonly discount: Discount;
  /** The coupon at which a bond of this term is worth its face value. */
  readonly par: (years: number) => Rate;
}

export function zeroRate(discount: Discount, years: number, compounding: Compounding): Rate {
  return fromContinuous(rate(-Math.log(discount(years)) / years), compounding, years);
}

/** The rate that can be fixed today for a loan that begins at `start` and runs for `years`. */
export function forwardRate(discount: Discount, start: number, years: number, compounding: Compounding): Rate {
  return fromContinuous(rate(Math.log(discount(start) / discount(start + years)) / years), compounding, years);
}

export interface Coupon {
  readonly years: number;
  /** The part of a year that this coupon pays for. */
  readonly accrual: number;
}

/** Counted back from maturity, so that any odd period is a short first one. */
export function couponSchedule(maturity: number, perYear: number): Coupon[] {
  const count = Math.max(1, Math.ceil(maturity * perYear - SAME_TERM));
  return Array.from({ length: count }, (_, index) => {
    const years = maturity - (count - 1 - index) / perYear;
    return { years, accrual: Math.min(years, 1 / perYear) };
  });
}

/** The worth of 1 a year, paid on a bond's coupon dates. */
export function annuity(discount: Discount, maturity: number, perYear: number): number {
  return couponSchedule(maturity, perYear).reduce((total, { years, accrual }) => total + accrual * discount(years), 0);
}

/** The fixed rate of a swap, whose odd first period earns simple interest. */
export function impliedPar(discount: Discount, maturity: number, perYear: number): Rate {
  return rate((1 - discount(maturity)) / annuity(discount, maturity, perYear));
}

export function hasOneCoupon(years: number, perYear: number): boolean {
  return years * perYear <= 1 + SAME_TERM;
}

/** A bond's par yield. Up to one coupon period it is the zero rate, in the coupons' own compounding. */
export function parYield(discount: Discount, years: number, perYear: number): Rate {
  if (!hasOneCoupon(years, perYear)) return impliedPar(discount, years, perYear);
  return rate(perYear * Math.expm1(-Math.log(discount(years)) / (perYear * years)));
}
