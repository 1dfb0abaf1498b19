import type { Benchmark } from "@/lib/catalog/benchmarks";
import { MARKETS } from "@/lib/catalog/markets";
import { itemAt, sum } from "@/lib/core/arrays";
import { type Day, daysBetween } from "@/lib/finance/days";
import { type AccrualDay, type ArrearsTerms, growthByDay } from "@/lib/finance/overnight";
import { fromPercent, type Percent, type Rate, roundTo } from "@/lib/finance/units";
import { decimalsOf } from "@/lib/text/currency-signs";
import type { Computed } from "../calculator";

export interface OvernightInputs extends ArrearsTerms {
  readonly benchmark: Benchmark;
  /** What has accrued ends here: at the end, or earlier while the period is running. */
  readonly until: Day;
  /** From `accrualDays`, up to that day. With an outlook they run on to the end. */
  readonly days: readonly (AccrualDay & { readonly fixing: Percent; readonly isProjected: boolean })[];
  /** How many of those days have accrued, and where any projected fixings come from. */
  readonly outlook?: { readonly accruedDays: number; readonly basis?: string };
  readonly credit: string;
  readonly principal: number;
  readonly margin: Percent;
  readonly floor?: Percent;
  readonly averaging: "compound" | "simple";
  readonly decimals?: number;
}

export interface OvernightFigures extends Computed<
  "rate" | "allInRate" | "interest" | "days",
  "accruedInterest" | "projectedInterest"
> {
  /** Each day with its rate after the floor, and what 1 has grown to by its end. */
  readonly days: readonly (OvernightInputs["days"][number] & { readonly rate: Rate })[];
  readonly growth: readonly number[];
  /** The count of days that the fixings are weighted by, and their rate before rounding. */
  readonly observed: number;
  readonly exact: Percent;
}

function interestUntil(loan: OvernightInputs, until: Day): OvernightFigures {
  const { principal, margin, floor, decimals } = loan;
  const { daysInYear } = loan.benchmark;
  const days = loan.days.map((day) => ({ ...day, rate: fromPercent(Math.max(day.fixing, floor ?? -Infinity)) }));
  const growth = growthByDay(days, daysInYear, loan.averaging);
  const [observed, owed] = [sum(days.map((day) => day.days)), daysBetween(loan.start, until)];
  const exact = ((itemAt(growth, -1) - 1) * daysInYear * 100) / observed;
  const rate = decimals === undefined ? exact : roundTo(exact, decimals);
  const interest = (principal * (rate + margin) * owed) / (100 * daysInYear);
  return { results: { rate, allInRate: rate + margin, interest, days: owed }, days, growth, observed, exact };
}

/** What has accrued is booked, so it is in whole cents, and the two parts add up as they are shown. */
export function compute(loan: OvernightInputs): OvernightFigures {
  if (!loan.outlook) return interestUntil(loan, loan.until);
  const [whole, days] = [interestUntil(loan, loan.end), loan.days.slice(0, loan.outlook.accruedDays)];
  const accrued = days.length === 0 ? 0 : interestUntil({ ...loan, days }, loan.until).results.interest;
  const accruedInterest = roundTo(accrued, decimalsOf(MARKETS[loan.benchmark.market].currency));
  const projectedInterest = loan.until < loan.end ? whole.results.interest - accruedInterest : 0;
  return { ...whole, results: { ...whole.results, accruedInterest, projectedInterest } };
}
