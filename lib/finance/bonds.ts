// Prices are per 100 of face value, with actual/actual accrual and regular coupons.
import { range, sum } from "../lists";
import { addMonths, type Day, daysBetween, endOfMonth } from "./days";
import { findRoot } from "./root";
import { type Rate, rate } from "./units";

/** Over the part period before the next coupon, the Treasury discounts at simple interest and the street compounds. */
export type Convention = "treasury" | "street";

export interface Bond {
  readonly coupon: Rate;
  readonly couponsPerYear: number;
  readonly couponsLeft: number;
  /** The share of the current coupon period still to run. */
  readonly toNextCoupon: number;
  readonly convention: Convention;
}

/** A bond that matures on a month's last day pays on last days. */
export function couponPosition(
  settlement: Day,
  maturity: Day,
  couponsPerYear: number,
): Pick<Bond, "couponsLeft" | "toNextCoupon"> & { previous: Day; next: Day } {
  const couponDay = (periodsBack: number): Day => {
    const day = addMonths(maturity, (-12 / couponsPerYear) * periodsBack);
    return maturity === endOfMonth(maturity) ? endOfMonth(day) : day;
  };
  let couponsLeft = 1;
  while (couponDay(couponsLeft) > settlement) couponsLeft += 1;
  const [previous, next] = [couponDay(couponsLeft), couponDay(couponsLeft - 1)];
  return { couponsLeft, previous, next, toNextCoupon: daysBetween(settlement, next) / daysBetween(previous, next) };
}

export function accruedInterest({ coupon, couponsPerYear, toNextCoupon }: Bond): number {
  return ((100 * coupon) / couponsPerYear) * (1 - toNextCoupon);
}

function discountedPayments(bond: Bond, yieldToMaturity: Rate): number[] {
  const { coupon, couponsPerYear, couponsLeft, toNextCoupon, convention } = bond;
  const perPeriod = yieldToMaturity / couponsPerYear;
  // In the last period the street uses simple interest too.
  const toFirst =
    convention === "treasury" || couponsLeft === 1 ? 1 + toNextCoupon * perPeriod : (1 + perPeriod) ** toNextCoupon;
  return range(0, couponsLeft - 1).map(
    (later) =>
      ((100 * coupon) / couponsPerYear + (later === couponsLeft - 1 ? 100 : 0)) / toFirst / (1 + perPeriod) ** later,
  );
}

export function cleanPrice(bond: Bond, yieldToMaturity: Rate): number {
  return sum(discountedPayments(bond, yieldToMaturity)) - accruedInterest(bond);
}

/** Nothing for a price that no yield from -50% to 1,000% gives. */
export function yieldFromPrice(bond: Bond, price: number): Rate | undefined {
  const root = findRoot((guess) => cleanPrice(bond, rate(guess)) - price, -0.5, 10);
  return root === undefined ? undefined : rate(root);
}

export interface BondRisk {
  /** Macaulay's, in years. */
  readonly duration: number;
  readonly modifiedDuration: number;
  readonly convexity: number;
  readonly dv01: number;
}

export function bondRisk(bond: Bond, yieldToMaturity: Rate): BondRisk {
  const step = 1e-5;
  const priceAt = (shift: number): number => sum(discountedPayments(bond, rate(yieldToMaturity + shift)));
  const [price, up, down] = [priceAt(0), priceAt(step), priceAt(-step)];
  const periodsWeighted = sum(
    discountedPayments(bond, yieldToMaturity).map((worth, later) => worth * (bond.toNextCoupon + later)),
  );
  const slope = (down - up) / (2 * step);
  return {
    duration: periodsWeighted / price / bond.couponsPerYear,
    modifiedDuration: slope / price,
    convexity: (up + down - 2 * price) / step ** 2 / price,
    dv01: slope / 10_000,
  };
}
