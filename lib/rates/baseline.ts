import { type Market, MARKETS } from "@/lib/catalog/markets";
import { addDays, addMonths, type Day, dayOf, startOfMonth, yearOf } from "@/lib/finance/days";
import { isGap } from "@/lib/series/history/gaps";
import { commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { type Curve, findCurve } from "./curve";
import type { RateKind } from "./day/kinds";
import { seriesNeededFor } from "./quotes";

export const PERIODS = ["day", "week", "month", "ytd", "year"] as const;
export type Period = (typeof PERIODS)[number];

const START_OF: Readonly<Record<Period, (end: Day) => Day>> = {
  day: (end) => addDays(end, -1),
  week: (end) => addDays(end, -7),
  month: (end) => addMonths(end, -1),
  ytd: (end) => dayOf(yearOf(end) - 1, 12, 31),
  year: (end) => addMonths(end, -12),
};

/** The day from which a change is measured. */
export interface Baseline {
  readonly date: Day;
  /** More than holidays lie between it and the period's start, so the change is over a longer time. */
  readonly isDistant: boolean;
}

/** The last day with a curve, on or before the same calendar day one period earlier. */
export function baselineOf(
  store: Snapshot,
  { id, frequency }: Market,
  kind: RateKind,
  end: Day,
  period: Period,
): Baseline | undefined {
  const start = START_OF[period](end);
  const date = commonDayOnOrBefore(store, seriesNeededFor(store, id, kind), start);
  if (!date) return undefined;
  const isDistant =
    frequency === "monthly"
      ? period === "day" || period === "week" || date !== startOfMonth(start)
      : isGap({ market: id, frequency }, date, addDays(start, 1));
  return { date, isDistant };
}

/** The same curve one period earlier. Nothing where only a much older one could stand in. */
export function curveBefore(store: Snapshot, curve: Curve, period: Period): Curve | undefined {
  const { market, kind, compounding, method } = curve;
  const baseline = baselineOf(store, MARKETS[market], kind, curve.date, period);
  if (!baseline || baseline.isDistant) return undefined;
  return findCurve(store, { market, kind, compounding, method, date: baseline.date });
}
