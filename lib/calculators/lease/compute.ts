import { itemAt, range, sum } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { bookedAccounts, leaseAccounts, type LeasePeriod, type LeaseTerms } from "@/lib/finance/lease-accounting";
import { type BookedLease, currentLiabilityOn, positionOn, remainingMonthsOn } from "@/lib/finance/lease-position";
import { type RateBasis, ratePerPeriod } from "@/lib/finance/leases";
import { fromPercent, type Percent, type Rate, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface LeaseInputs extends Pick<LeaseTerms, "isInAdvance" | "type"> {
  readonly start: Day;
  /** A whole number of payment periods. */
  readonly months: number;
  readonly perYear: number;
  readonly payment: number;
  readonly escalation: Percent;
  readonly freeMonths: number;
  readonly directCosts: number;
  readonly incentives: number;
  readonly riskFree: Percent;
  readonly spread: Percent;
  readonly rateBasis: RateBasis;
  /** The reporting date. */
  readonly asOf?: Day;
  /** Those of an amount, to which the accounts are booked. */
  readonly decimals: number;
}

type AtReportingDate = "liabilityAsOf" | "currentLiability" | "assetAsOf" | "remainingMonths";

export interface LeaseFigures extends Computed<
  "liability" | "asset" | "presentValue" | "firstYearInterest" | "firstYearCost" | "discountRate",
  AtReportingDate
> {
  readonly periods: readonly LeasePeriod[];
  readonly periodRate: Rate;
  readonly booked: BookedLease;
}

function resultsOn(lease: BookedLease, day: Day): Record<AtReportingDate, number> {
  const { liability, asset } = positionOn(lease, day);
  return {
    liabilityAsOf: liability,
    currentLiability: currentLiabilityOn(lease, day),
    assetAsOf: asset,
    remainingMonths: remainingMonthsOn(lease, day),
  };
}

export function compute(lease: LeaseInputs): LeaseFigures {
  const { months, perYear, payment, escalation, freeMonths, rateBasis, start, isInAdvance, type, decimals, asOf } =
    lease;
  const [annual, monthsEach] = [fromPercent(lease.riskFree + lease.spread), 12 / perYear];
  const periodRate = ratePerPeriod(annual, perYear, rateBasis);
  const rises = range(0, Math.floor(months / 12)).map((year) => (1 + fromPercent(escalation)) ** year);
  const payments = range(0, months / monthsEach - 1).map((at) => {
    const paidShare = Math.min(1, Math.max(0, at + 1 - freeMonths / monthsEach));
    return payment * paidShare * itemAt(rises, Math.floor(at / perYear));
  });
  const netCosts = lease.directCosts - lease.incentives;
  const accounts = leaseAccounts({ payments, periodRate, netCosts, isInAdvance, type });
  const { periods, presentValue, liability, asset } = accounts;
  const inFirstYear = (part: "interest" | "cost"): number => sum(periods.slice(0, perYear).map((each) => each[part]));
  const firstYear = { firstYearInterest: inFirstYear("interest"), firstYearCost: inFirstYear("cost") };
  const booked = { start, perYear, isInAdvance, type, decimals, ...bookedAccounts(accounts, lease) };
  const results = {
    presentValue,
    liability,
    asset,
    ...firstYear,
    discountRate: toPercent(annual),
    ...(asOf && resultsOn(booked, asOf)),
  };
  return { results, periods, periodRate, booked };
}
