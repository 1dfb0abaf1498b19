import type { Benchmark } from "@/lib/catalog/benchmarks";
import { itemAt, sum } from "@/lib/core/arrays";
import { type Day, daysBetween } from "@/lib/finance/days";
import { type AccrualDay, type ArrearsTerms, growthByDay } from "@/lib/finance/overnight";
import { fromPercent, type Percent, type Rate, roundTo } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface OvernightInputs extends ArrearsTerms {
  readonly benchmark: Benchmark;
  /** The end, or an earlier day while the period is running. */
  readonly until: Day;
  /** From `accrualDays`, up to that day. */
  readonly days: readonly (AccrualDay & { readonly fixing: Percent })[];
  readonly credit: string;
  readonly principal: number;
  readonly margin: Percent;
  readonly floor?: Percent;
  readonly averaging: "compound" | "simple";
  readonly decimals?: number;
}

export interface OvernightFigures extends Computed<"rate" | "allInRate" | "interest" | "days"> {
  /** Each day with its rate after the floor, and what 1 has grown to by its end. */
  readonly days: readonly (OvernightInputs["days"][number] & { readonly rate: Rate })[];
  readonly growth: readonly number[];
  /** The count of days that the fixings are weighted by, and their rate before rounding. */
  readonly observed: number;
  readonly exact: Percent;
}

export function compute(loan: OvernightInputs): OvernightFigures {
  const { principal, margin, floor, decimals } = loan;
  const { daysInYear } = loan.benchmark;
  const days = loan.days.map((day) => ({ ...day, rate: fromPercent(Math.max(day.fixing, floor ?? -Infinity)) }));
  const growth = growthByDay(days, daysInYear, loan.averaging);
  const [observed, owed] = [sum(days.map((day) => day.days)), daysBetween(loan.start, loan.until)];
  const exact = ((itemAt(growth, -1) - 1) * daysInYear * 100) / observed;
  const rate = decimals === undefined ? exact : roundTo(exact, decimals);
  const interest = (principal * (rate + margin) * owed) / (100 * daysInYear);
  return { results: { rate, allInRate: rate + margin, interest, days: owed }, days, growth, observed, exact };
}
