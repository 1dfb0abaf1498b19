// Amounts are per 100 of face value.
import { itemAt, range } from "@/lib/lists";
import type { BondConvention } from "./bond-conventions";
import { businessDaysBetween } from "./calendars";
import { addMonths, type Day, daysBetween, endOfMonth } from "./days";
import { type Rate, roundTo } from "./units";

export const BUSINESS_DAYS_PER_YEAR = 252;

export interface BondTerms {
  readonly coupon: Rate;
  readonly couponsPerYear: number;
  readonly settlement: Day;
  readonly maturity: Day;
  readonly convention: BondConvention;
}

export interface Payment {
  readonly date: Day;
  readonly amount: number;
  /** From settlement, as the convention counts time. */
  readonly years: number;
}

/** A bond as its buyer gets it. */
export interface Bond extends BondTerms {
  /** The coupon dates on either side of settlement. */
  readonly previous: Day;
  readonly next: Day;
  /** The share of that period still to run. */
  readonly toNextCoupon: number;
  readonly couponAmount: number;
  /** The next coupon goes to the seller. */
  readonly exDividend: boolean;
  readonly accrued: number;
  readonly payments: readonly Payment[];
}

/** From the last one on or before settlement. A bond that matures on a month's last day pays on last days. */
function couponDays({ settlement, maturity, couponsPerYear }: BondTerms): Day[] {
  const couponDay = (periodsBack: number): Day => {
    const day = addMonths(maturity, (-12 / couponsPerYear) * periodsBack);
    return maturity === endOfMonth(maturity) ? endOfMonth(day) : day;
  };
  let couponsLeft = 1;
  while (couponDay(couponsLeft) > settlement) couponsLeft += 1;
  return range(0, couponsLeft).reverse().map(couponDay);
}

function couponAmountOf({ coupon, couponsPerYear, convention }: BondTerms): number {
  // Brazil's coupons compound to their yearly rate: 10% pays 48.80885 per 1,000.
  if (convention.pricing.kind === "business days") return roundTo(100 * ((1 + coupon) ** (1 / couponsPerYear) - 1), 6);
  return (100 * coupon) / couponsPerYear;
}

export function scheduleBond(terms: BondTerms): Bond {
  const { coupon, couponsPerYear, settlement, maturity, convention } = terms;
  const days = couponDays(terms);
  const [previous, next] = [itemAt(days, 0), itemAt(days, 1)];
  const toNextCoupon = daysBetween(settlement, next) / daysBetween(previous, next);
  const exDividend = settlement > (convention.lastDayWithCoupon?.(next) ?? next);
  const couponAmount = couponAmountOf(terms);
  const accrued = {
    "actual/actual": couponAmount * ((exDividend ? 0 : 1) - toNextCoupon),
    "actual/365": (100 * coupon * daysBetween(previous, settlement)) / 365,
    none: 0,
  }[convention.accrual];

  const { pricing } = convention;
  const payments = days.slice(1).map((date, later) => ({
    date,
    amount: (later === 0 && exDividend ? 0 : couponAmount) + (date === maturity ? 100 : 0),
    years:
      pricing.kind === "business days"
        ? businessDaysBetween(settlement, date, pricing.calendar) / BUSINESS_DAYS_PER_YEAR
        : (toNextCoupon + later) / couponsPerYear,
  }));
  return { ...terms, previous, next, toNextCoupon, couponAmount, exDividend, accrued, payments };
}
