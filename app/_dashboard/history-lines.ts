import { splitTenor } from "@/lib/catalog/tenors";
import type { ChartLine } from "@/lib/charts/chart-spec";
import { seriesLine } from "@/lib/charts/series-line";
import { optional } from "@/lib/core/refusal";
import { type Day, dayOf, monthsBetween, yearOf } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { utcDay } from "@/lib/runtime/clock";
import { historyAsOf } from "@/lib/series/history/as-of";
import { type Range, RANGES, rangeStart } from "@/lib/series/history/ranges";
import { loadSeries, sliceByDate } from "@/lib/series/load";
import { longestInflation } from "@/lib/series/periods/inflation";
import { longestTenYear } from "@/lib/series/periods/tables";
import { nearestTenor, type StoredTenor } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import type { Warning } from "@/lib/warnings/warning";
import { type DashboardQuery, yearsFrom } from "./query";

export const SINCE_1970 = "1970";
/** With fewer daily values than this, the monthly history says more. */
const MIN_DAYS = 30;

/** Which series the history card draws, and over which days. */
interface HistoryLines {
  /** Those that have values, each without its points, which the browser fetches. */
  readonly lines: readonly { id: string; line: ChartLine; warnings: readonly Warning[] }[];
  readonly range: string;
  readonly span: { from: Day; date?: Day; frequency?: "monthly" };
  /** The published tenor that is nearest to the term. */
  readonly nearest: StoredTenor;
  /** The tenor drawn: the nearest, or the 10-year where that has too few days. */
  readonly tenor: string;
  /** The nominal series that goes back furthest, to `firstYear`. */
  readonly longest: string;
  readonly firstYear: number;
  readonly latest?: Observation;
  /** Opens the same lines on the history page. */
  readonly historyState: TextParameters;
}

/** A past day shows nothing later. */
export function historyLines(store: Snapshot, { market, term, date, state }: DashboardQuery): HistoryLines | undefined {
  const nearest = nearestTenor(store, market.curve, yearsFrom(date ?? utcDay(store.now), term));
  if (!nearest) return undefined;
  const daily = sliceByDate(loadSeries(store, nearest.series), undefined, date);
  const longest = nearest.years === 10 || daily.length < MIN_DAYS ? longestTenYear(store, market.id) : nearest.series;
  const [first] = loadSeries(store, longest);
  const end = date ?? daily.at(-1)?.date;
  if (!first || !end || first.date > end) return undefined;

  const range =
    [...RANGES, SINCE_1970].find((each) => each === state.range) ??
    (end < "1980" || first.date > "1970" ? "all" : SINCE_1970);
  const start = range === SINCE_1970 ? dayOf(1970) : (rangeStart(range as Range, end) ?? first.date);
  const from = start > first.date && start <= end ? start : first.date;
  const isDaily = monthsBetween(from, end) <= 120 && sliceByDate(daily, from, end).length >= MIN_DAYS;
  const tenor = isDaily ? nearest.tenor : (splitTenor(longest)?.tenor ?? nearest.tenor);
  const span = { from, date, frequency: isDaily ? undefined : ("monthly" as const) };
  const wanted = [
    { id: longestInflation(market.id), label: "Inflation", tone: "inflation" },
    { id: `${market.realCurve}-${tenor}`, label: "Real", tone: "real" },
    { id: isDaily ? nearest.series : longest, label: "Nominal", tone: "nominal" },
  ] as const;
  const lines = wanted.flatMap(({ id, label, tone }) => {
    const history = optional(() => historyAsOf(store, id, { ...span, aggregate: "mean" }));
    if (!history?.observations.length) return [];
    const line = seriesLine({ ...history, observations: [], gaps: [] }, label, tone);
    return [{ id, line, warnings: history.warnings }];
  });
  if (!lines.some(({ line }) => line.tone === "nominal")) return undefined;

  const latest = tenor === nearest.tenor ? sliceByDate(daily, from, undefined).at(-1) : undefined;
  const ids = lines.map(({ id }) => id);
  const historyState = { market: market.id, series: ids.toReversed().join(), ...span };
  return { lines, range, span, nearest, tenor, longest, firstYear: yearOf(first.date), latest, historyState };
}
