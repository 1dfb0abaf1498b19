import { MARKETS } from "@/lib/catalog/markets";
import { isReturn, type SeriesInfo } from "@/lib/catalog/series-info";
import { groupBy, itemAt, mean, partitionPoint } from "@/lib/core/arrays";
import {
  addDays,
  addMonths,
  type Day,
  dayOf,
  endOfMonth,
  startOfMonth,
  weekdaysBetween,
  yearOf,
} from "@/lib/finance/days";
import { annualisedReturn } from "@/lib/finance/returns";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import type { Observation } from "@/lib/store/records";
import { type Frequency, isByDay } from "@/lib/text/format";
import { findGaps, type Gap } from "../history/gaps";

const PERIODS = {
  monthly: { months: 1, startOf: startOfMonth },
  annual: { months: 12, startOf: (day: Day): Day => dayOf(yearOf(day)) },
  decade: { months: 120, startOf: (day: Day): Day => dayOf(Math.floor(yearOf(day) / 10) * 10) },
} as const;
export type PeriodLength = keyof typeof PERIODS;

export function periodStart(day: Day, length: PeriodLength): Day {
  return PERIODS[length].startOf(day);
}

/** The last day of the period that holds a day. */
export function periodEnd(day: Day, frequency: Frequency): Day {
  if (isByDay(frequency)) return day;
  return addDays(addMonths(periodStart(day, frequency), PERIODS[frequency].months), -1);
}

/** What decides on which days a series should have a value, and how they are combined. */
type SeriesCalendar = Pick<SeriesInfo, "market" | "frequency" | "unit">;

export interface PeriodSummary {
  readonly start: Day;
  readonly first: Observation;
  readonly last: Observation;
  readonly count: number;
  /** Of returns, the compound rate a year: for one year, what that year earned. */
  readonly mean: number;
  readonly min: number;
  readonly max: number;
  /** Data are missing for some of the period, or it has not ended. */
  readonly partial: boolean;
}

/** The gaps, with the time before the series' first value and after its last as two more. */
function uncoveredSpans(info: SeriesCalendar, observations: readonly Observation[]): Gap[] {
  const [first, last] = [itemAt(observations, 0).date, itemAt(observations, -1).date];
  // A series that starts on the first trading day of a month lacks nothing of it.
  const startsWithMonth =
    weekdaysBetween(addDays(startOfMonth(first), -1), first) < MARKETS[info.market].longestClosure;
  return [
    { after: "1000-01-01", before: startsWithMonth ? startOfMonth(first) : first },
    ...findGaps(info, observations),
    { after: last, before: "2999-12-31" },
  ];
}

function overlaps(info: SeriesCalendar, { after, before }: Gap, start: Day, nextStart: Day): boolean {
  if (after >= nextStart || before <= start) return false;
  if (!isByDay(info.frequency)) return addMonths(after, PERIODS[info.frequency].months) < nextStart;
  return weekdaysBetween(after < start ? addDays(start, -1) : after, before < nextStart ? before : nextStart) > 0;
}

/** Of a stretch that is not empty. */
export function spanSummary(observations: readonly Observation[]): Omit<PeriodSummary, "start" | "partial"> {
  const values = observations.map(({ value }) => value);
  return {
    first: itemAt(observations, 0),
    last: itemAt(observations, -1),
    count: values.length,
    mean: withoutNoise(mean(values)),
    min: Math.min(...values),
    max: Math.max(...values),
  };
}

function summariseLevels(
  info: SeriesCalendar,
  observations: readonly Observation[],
  length: PeriodLength,
): PeriodSummary[] {
  if (observations.length === 0) return [];
  const { months, startOf } = PERIODS[length];
  const missing = uncoveredSpans(info, observations);
  return [...groupBy(observations, ({ date }) => startOf(date))].map(([start, group]) => {
    const nextStart = addMonths(start, months);
    return { start, ...spanSummary(group), partial: missing.some((gap) => overlaps(info, gap, start, nextStart)) };
  });
}

export function returnsInYear(frequency: Frequency): number {
  return frequency === "monthly" ? 12 : 1;
}

/** The compound rate a year of some months' or years' returns. */
export function compoundedMean(returns: readonly Observation[], frequency: Frequency): Percent {
  const rates = returns.map(({ value }) => fromPercent(value));
  return toPercent(annualisedReturn(rates, returnsInYear(frequency)));
}

/** Only whole years count, so that one which has not ended has no return. */
function summariseReturns(info: SeriesCalendar, all: readonly Observation[], length: PeriodLength): PeriodSummary[] {
  const years = [...groupBy(all, ({ date }) => dayOf(yearOf(date)))].filter(
    ([, returns]) => returns.length === returnsInYear(info.frequency),
  );
  const yearly = years.map(([date, returns]) => ({ date, value: compoundedMean(returns, info.frequency) }));
  const inWholeYears = years.flatMap(([, returns]) => returns);
  return summariseLevels(info, inWholeYears, length).map((period) => {
    const within = yearly.filter(({ date }) => periodStart(date, length) === period.start);
    const { min, max } = spanSummary(within);
    return { ...period, min, max, mean: compoundedMean(within, "annual") };
  });
}

/** By periods that are longer than the series' own, or as long. Returns are compounded, and never averaged. */
export function summarise(info: SeriesCalendar, all: readonly Observation[], length: PeriodLength): PeriodSummary[] {
  return (isReturn(info) && length !== "monthly" ? summariseReturns : summariseLevels)(info, all, length);
}

/** The mean of each period that has all its values. */
export function wholePeriods(info: SeriesCalendar, all: readonly Observation[], length: PeriodLength): Observation[] {
  return summarise(info, all, length).flatMap(({ start, mean, partial }) =>
    partial ? [] : { date: start, value: mean },
  );
}

/** A lone day of the starter is no mean of its month, its year or its decade. */
export function withoutLoneDays(all: readonly Observation[], bundled: readonly Day[]): readonly Observation[] {
  const isLone = (day: Day): boolean =>
    all
      .slice(
        partitionPoint(all, ({ date }) => date < startOfMonth(day)),
        partitionPoint(all, ({ date }) => date <= endOfMonth(day)),
      )
      .every(({ date }) => bundled.includes(date));
  const lone = new Set(bundled.filter(isLone));
  return lone.size === 0 ? all : all.filter(({ date }) => !lone.has(date));
}
