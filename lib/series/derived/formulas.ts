import { DAILY_RATE, type SeriesInfo } from "@/lib/catalog/series-info";
import { addMonths, type Day, type DaySpan, startOfMonth } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { fromPercent, type Rate, toPercent } from "@/lib/finance/units";
import type { Observation } from "@/lib/store/records";
import { wholePeriods, withoutLoneDays } from "../periods/summarise";
import type { Derivation } from "./definition";

/** Always matched by date, never by row, so that a missing month cannot shift the rest. Both lists run oldest first. */
export function joinByDate(
  left: readonly Observation[],
  right: readonly Observation[],
  combine: (left: number, right: number) => number,
  monthsApart = 0,
): Observation[] {
  const both: Observation[] = [];
  let at = 0;
  for (const { date, value } of left) {
    const wanted = monthsApart === 0 ? date : addMonths(date, monthsApart);
    let other = right[at];
    while (other && other.date !== wanted && other.date < wanted) other = right[++at];
    if (other?.date !== wanted) continue;
    both.push({ date, value: combine(value, other.value) });
    at += 1;
  }
  return both;
}

export function ofTwoRates(left: string, right: string, combine: (left: Rate, right: Rate) => Rate): Derivation {
  return {
    inputs: [left, right],
    formula: (load) =>
      joinByDate(load(left), load(right), (a, b) => toPercent(combine(fromPercent(a), fromPercent(b)))),
  };
}

/** As in `{ "us-par-10y": 1, "us-par-2y": -1 }`, on the days that all of them have. */
export function weightedSum(weights: Readonly<Record<string, number>>): Derivation {
  return {
    inputs: Object.keys(weights),
    formula: (load) =>
      Object.entries(weights)
        .map(([id, weight]) => load(id).map(({ date, value }) => ({ date, value: weight * value })))
        .reduce((total, term) => joinByDate(total, term, (a, b) => a + b)),
  };
}

/** Yearly inflation over the years after each month, or before it if they are negative. The index may be in parts. */
export function inflationOverYears(years: number, ...index: readonly string[]): Derivation {
  const months = 12 * years;
  const annual = (now: number, other: number): number =>
    toPercent(years < 0 ? compoundAnnualRate(other, now, -years) : compoundAnnualRate(now, other, years));
  return {
    inputs: index,
    formula(load) {
      const levels = index.flatMap(load);
      return joinByDate(levels, levels, annual, months);
    },
    daysRestingOn: (days) => [days, { first: addMonths(days.first, -months), last: addMonths(days.last, -months) }],
  };
}

/** For a series whose dates are not its inputs'. Both its warnings and its bundled days then follow `daysRestingOn`. */
export function restingOn(
  inputs: readonly string[],
  daysRestingOn: NonNullable<Derivation["daysRestingOn"]>,
): Omit<Derivation, "formula"> {
  return {
    inputs,
    daysRestingOn,
    bundled: (_load, bundledDaysOf) =>
      inputs
        .flatMap((input) => bundledDaysOf(input).flatMap((day) => daysRestingOn({ first: day, last: day }, input)))
        .map(({ first }) => first),
  };
}

export function monthsOf({ first, last }: DaySpan): DaySpan[] {
  return [{ first: startOfMonth(first), last: startOfMonth(last) }];
}

/** The mean of each month that has all its days. */
export function fullMonthMeans(
  market: SeriesInfo["market"],
  daily: readonly Observation[],
  bundled: readonly Day[],
): Observation[] {
  return wholePeriods({ ...DAILY_RATE, market }, withoutLoneDays(daily, bundled), "monthly");
}
