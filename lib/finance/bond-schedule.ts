// Amounts are per 100 of face value.
import { itemAt, range, sum } from "@/lib/core/arrays";
import type { BondConvention } from "./bond-conventions";
import { businessDaysBetween } from "./calendars";
import { countDays, type DayCount, periodDays } from "./day-counts";
import { addMonths, type Day, daysBetween, endOfMonth } from "./days";
import { type Rate, roundTo } from "./units";

export const BUSINESS_DAYS_PER_YEAR = 252;

export interface BondTerms {
  readonly coupon: Rate;
  readonly couponsPerYear: number;
  readonly settlement: Day;
  readonly maturity: Day;
  readonly convention: BondConvention;
  readonly dayCount?: DayCount;
  /** A first coupon that is longer or shorter than the rest. It falls on one of the usual coupon days. */
  readonly oddFirst?: { readonly dated: Day; readonly firstCoupon: Day };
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
  /** What the price formula takes off to give the clean price. Only Canada's differs from what is paid. */
  readonly accruedInPrice: number;
  /** Each coupon day has one, even where it pays nothing. */
  readonly payments: readonly Payment[];
}

/** From the last one on or before settlement. A bond that matures on a month's last day pays on last days. */
export function couponDays({
  settlement,
  maturity,
  couponsPerYear,
}: Pick<BondTerms, "settlement" | "maturity" | "couponsPerYear">): Day[] {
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

/** The coupon periods from one day to another, each counted against its own length. */
function periodsBetween(terms: BondTerms, from: Day, to: Day): number {
  const { dayCount = "actual/actual", couponsPerYear } = terms;
  const days = couponDays({ ...terms, settlement: from });
  const shares = days.slice(1).map((end, at) => {
    const start = itemAt(days, at);
    if (start >= to) return 0;
    const isWhole = start >= from && end <= to;
    return isWhole
      ? 1
      : countDays(dayCount, start > from ? start : from, end < to ? end : to) /
          periodDays(dayCount, start, end, couponsPerYear);
  });
  return sum(shares);
}

/** Actual/365, but never more than the coupon: late in a long period it counts back from the coupon instead. */
function canadianAccrued({ coupon, couponsPerYear, settlement }: BondTerms, from: Day, next: Day): number {
  const days = daysBetween(from, settlement);
  const isLate = days > 365 / couponsPerYear && daysBetween(from, next) < 370 / couponsPerYear;
  return 100 * coupon * (isLate ? 1 / couponsPerYear - daysBetween(settlement, next) / 365 : days / 365);
}

/**
 * The share of a period to the next coupon day. A spreadsheet prices by what has not accrued, which a day count can
 * take to zero or below. The last period goes by the days that are left, since its whole yield turns on them.
 */
function partPeriod(terms: BondTerms, days: readonly Day[]): { priced: number; timed: number } {
  const { dayCount = "actual/actual", settlement, couponsPerYear } = terms;
  const [previous, next] = [itemAt(days, 0), itemAt(days, 1)];
  const unaccrued = 1 - periodsBetween(terms, previous, settlement);
  const left = daysBetween(settlement, next) / periodDays(dayCount, previous, next, couponsPerYear);
  const isLast = days.length === 2;
  const timed = unaccrued <= 0 || (isLast && dayCount.startsWith("actual/36")) ? left : unaccrued;
  return { priced: isLast ? timed : unaccrued, timed };
}

export function scheduleBond(terms: BondTerms): Bond {
  const { coupon, couponsPerYear, settlement, maturity, convention } = terms;
  const days = couponDays(terms);
  const odd = terms.oddFirst && settlement < terms.oddFirst.firstCoupon ? terms.oddFirst : undefined;
  const [previous, next] = [odd?.dated ?? itemAt(days, 0), odd?.firstCoupon ?? itemAt(days, 1)];
  const { priced: toNextCoupon, timed } = partPeriod(terms, days);
  const exDividend = settlement > (convention.lastDayWithCoupon?.(next) ?? next);
  const couponAmount = couponAmountOf(terms);
  const nextAmount = couponAmount * periodsBetween(terms, previous, next);
  const byPeriods = couponAmount * periodsBetween(terms, previous, settlement) - (exDividend ? nextAmount : 0);
  const accrued = {
    "actual/actual": byPeriods,
    "actual/365": (100 * coupon * daysBetween(previous, settlement)) / 365,
    canada: canadianAccrued(terms, previous, next),
    none: 0,
  }[convention.accrual];
  const { pricing } = convention;
  const payments = days.slice(1).map((date, later) => ({
    date,
    amount:
      (date > next ? couponAmount : date === next && !exDividend ? nextAmount : 0) + (date === maturity ? 100 : 0),
    years:
      pricing.kind === "business days"
        ? businessDaysBetween(settlement, date, pricing.calendar) / BUSINESS_DAYS_PER_YEAR
        : (later === 0 ? timed : toNextCoupon + later) / couponsPerYear,
  }));
  const accruedInPrice = convention.accrual === "canada" && payments.length > 1 ? byPeriods : accrued;
  return { ...terms, previous, next, toNextCoupon, couponAmount, exDividend, accrued, accruedInPrice, payments };
}
