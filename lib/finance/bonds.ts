// Prices are per 100 of face value.
import { itemAt, range, sum } from "@/lib/core/arrays";
import type { Bond } from "./bond-schedule";
import { dayOf, daysBetween, isDay, yearOf } from "./days";
import { findRoot } from "./root";
import { type Rate, rate } from "./units";

/** Days over 365, leaving out each 29 February while a year or more remains. */
export function simpleYieldYears({ settlement, maturity }: Bond): number {
  const days = daysBetween(settlement, maturity);
  const leapDays = range(yearOf(settlement), yearOf(maturity))
    .map((year) => dayOf(year, 2, 29))
    .filter((day) => isDay(day) && day > settlement && day <= maturity).length;
  return (days - leapDays >= 365 ? days - leapDays : days) / 365;
}

/** Whether the time to the next coupon is discounted at simple interest. */
export function hasSimpleStart({ convention: { pricing }, payments }: Bond): boolean {
  if (pricing.kind !== "compound") return false;
  return pricing.simple === "always" || (pricing.simple === "in the last period" && payments.length === 1);
}

/** With one payment left, Canada and Australia discount it as a bill. */
export function isPricedAsBill({ convention: { pricing }, payments, exDividend }: Bond): boolean {
  return (
    pricing.kind === "compound" &&
    pricing.simple === "by days, for the last payment" &&
    payments.length <= (exDividend ? 2 : 1)
  );
}

export function yieldPerPeriod({ convention: { pricing }, couponsPerYear }: Bond, compoundYield: number): Rate {
  const perYear = pricing.kind === "compound" ? pricing.perYear : undefined;
  return rate(
    perYear ? (1 + compoundYield / perYear) ** (perYear / couponsPerYear) - 1 : compoundYield / couponsPerYear,
  );
}

function discountedPayments(bond: Bond, compoundYield: number): number[] {
  const { payments, toNextCoupon, convention } = bond;
  if (convention.pricing.kind === "business days")
    return payments.map(({ amount, years }) => amount / (1 + compoundYield) ** years);
  if (isPricedAsBill(bond))
    return payments.map(
      ({ amount, date }) => amount / (1 + (compoundYield * daysBetween(bond.settlement, date)) / 365),
    );
  const perPeriod = yieldPerPeriod(bond, compoundYield);
  const toFirst = hasSimpleStart(bond) ? 1 + toNextCoupon * perPeriod : (1 + perPeriod) ** toNextCoupon;
  return payments.map(({ amount }, later) => amount / toFirst / (1 + perPeriod) ** later);
}

function compoundYieldFor(bond: Bond, dirty: number): number | undefined {
  return findRoot((guess) => sum(discountedPayments(bond, guess)) - dirty, -0.5, 10);
}

export function dirtyPrice(bond: Bond, quotedYield: Rate): number {
  if (bond.convention.pricing.kind !== "simple yield")
    return sum(discountedPayments(bond, quotedYield)) + (bond.accrued - bond.accruedInPrice);
  const years = simpleYieldYears(bond);
  return (100 * (1 + bond.coupon * years)) / (1 + quotedYield * years) + bond.accrued;
}

/** Brazil cuts its prices to the cent on 1,000. */
export function cleanPrice(bond: Bond, quotedYield: Rate): number {
  const exact = dirtyPrice(bond, quotedYield) - bond.accrued;
  return bond.convention.pricing.kind === "business days" ? Math.floor(exact * 1000 + 1e-9) / 1000 : exact;
}

/** Nothing for a price that no yield from -50% to 1,000% gives. */
export function yieldFromPrice(bond: Bond, clean: number): Rate | undefined {
  const years = simpleYieldYears(bond);
  const found =
    bond.convention.pricing.kind === "simple yield"
      ? (100 * bond.coupon + (100 - clean) / years) / clean
      : compoundYieldFor(bond, clean + bond.accruedInPrice);
  return found !== undefined && found >= -0.5 && found <= 10 ? rate(found) : undefined;
}

/** Risk is measured by moving the yield so far each way. */
export const YIELD_STEP = 1e-5;

export interface BondRisk {
  /** Macaulay's, in years. */
  readonly duration: number;
  readonly modifiedDuration: number;
  readonly convexity: number;
  readonly dv01: number;
}

export function bondRisk(bond: Bond, quotedYield: Rate): BondRisk {
  // A simple yield discounts no single payment, so risk is measured against the compound yield of the same price.
  const isSimpleYield = bond.convention.pricing.kind === "simple yield";
  const compound = (isSimpleYield ? compoundYieldFor(bond, dirtyPrice(bond, quotedYield)) : undefined) ?? quotedYield;
  const priceAt = (shift: number): number => sum(discountedPayments(bond, compound + shift));
  const [price, up, down, worths] = [
    priceAt(0),
    priceAt(YIELD_STEP),
    priceAt(-YIELD_STEP),
    discountedPayments(bond, compound),
  ];
  const slope = (down - up) / (2 * YIELD_STEP);
  return {
    duration: sum(worths.map((worth, index) => worth * itemAt(bond.payments, index).years)) / price,
    modifiedDuration: slope / price,
    convexity: (up + down - 2 * price) / YIELD_STEP ** 2 / price,
    dv01: slope / 10_000,
  };
}
