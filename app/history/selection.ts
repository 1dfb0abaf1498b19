import type { z } from "zod";
import { DEFAULT_MARKET, MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { isReturn } from "@/lib/catalog/series-info";
import { splitTenor } from "@/lib/catalog/tenors";
import { itemAt, latestOf, unique } from "@/lib/core/arrays";
import { attempt, invalid, Refusal, unavailable } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { yearsOf } from "@/lib/finance/terms";
import { choiceSchema, marketSchema, textSchema } from "@/lib/parameters/schemas";
import { checkNotFuture } from "@/lib/rates/date-rule";
import { rateQuery } from "@/lib/rates/schemas";
import { utcDay } from "@/lib/runtime/clock";
import { describeSeries, findSeries, parseSeriesId } from "@/lib/series/describe";
import { checkRange, type HistoryAnswer, historyQuery, type HistoryQuery } from "@/lib/series/history/answer";
import { historyAsOf, lastDayOf, type HistoryCutoff } from "@/lib/series/history/as-of";
import { RANGES, rangeStart } from "@/lib/series/history/ranges";
import { percentileOf } from "@/lib/series/history/statistics";
import { bundledDays, hasHistory, loadSeries, sliceByDate } from "@/lib/series/load";
import { longestInflation } from "@/lib/series/periods/inflation";
import { periodEnd } from "@/lib/series/periods/summarise";
import { longestTenYear } from "@/lib/series/periods/tables";
import { nearestTenor, storedTenors } from "@/lib/series/stored-days";
import { type SeriesTable, tableOf } from "@/lib/series/table/answer";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import type { Frequency } from "@/lib/text/format";
import { distinctWarnings, type Warning, warningsFrom } from "@/lib/warnings/warning";
import { historyCharts, type HistoryCharts } from "./charts";

export const MAX_SERIES = 6;

function parseIds(text: string): string[] {
  const ids = unique(text.split(",").map(parseSeriesId).filter(Boolean));
  if (ids.length > MAX_SERIES) throw invalid(`At most ${MAX_SERIES} series fit on one chart.`);
  return ids;
}

export const historyViewQuery = historyQuery.extend({
  series: textSchema(parseIds, 400).optional(),
  range: choiceSchema(RANGES).default("10y"),
  market: marketSchema.optional(),
  term: rateQuery.shape.term.optional(),
  date: rateQuery.shape.date,
});
export type HistoryViewQuery = z.output<typeof historyViewQuery>;

/** The one asked for, or else that of the first series. */
function marketOf({ market, series = [] }: Pick<HistoryViewQuery, "market" | "series">): MarketId {
  return market ?? findSeries(series[0] ?? "")?.market ?? DEFAULT_MARKET;
}

/** The published tenor nearest to the term, with what the market has beside it. Without its days, the long run. */
function defaultSeries(
  store: Snapshot,
  { market = DEFAULT_MARKET, term, date }: Pick<HistoryViewQuery, "market" | "term" | "date">,
): string[] {
  const { curve, realCurve, overnight } = MARKETS[market];
  const years = term ? yearsOf(term, date ?? utcDay(store.now)) : 10;
  const tenor = nearestTenor(store, curve, years)?.tenor ?? "10y";
  const long = longestTenYear(store, market);
  if (!hasHistory(store, `${curve}-${tenor}`, undefined, date) && hasHistory(store, long, undefined, date))
    return [long, longestInflation(market)].filter(findSeries);
  const hasReal = storedTenors(store, realCurve ?? "").some((real) => real.tenor === tenor);
  if (hasReal || (tenor === "10y" && market === DEFAULT_MARKET))
    return [curve, realCurve, `${market}-breakeven`].map((family) => `${family}-${tenor}`);
  const nominal = tenor === "10y" ? long : `${curve}-${tenor}`;
  return [nominal, overnight?.series ?? [], `${market}-cpi-yoy`].flat().filter(findSeries);
}

/** Those whose page would be more than the starter's few dots. */
export function marketsWithHistory(store: Snapshot): MarketId[] {
  const hasMore = (id: string): boolean =>
    loadSeries(store, id).length > bundledDays(store, id).length || hasHistory(store, id);
  return store.cached("markets with history", () =>
    MARKET_IDS.filter((market) => defaultSeries(store, { market }).some(hasMore)),
  );
}

interface Selection {
  readonly ids: readonly string[];
  /** Every observation in the range. */
  readonly histories: readonly HistoryAnswer[];
  readonly refusals: readonly Refusal[];
  readonly range: Omit<HistoryQuery, "points"> & HistoryCutoff;
}

function select(store: Snapshot, query: HistoryViewQuery): Selection {
  const ids = query.series ?? defaultSeries(store, query);
  if (query.date) checkNotFuture(store, MARKETS[marketOf(query)], query.date);
  // A range that the reader has set outranks the day that came along from another page.
  const date = query.date && (query.to ?? query.date) <= query.date ? query.date : undefined;
  const to = query.to ?? date;
  checkRange(query.from, to);
  const end = to ?? latestOf(ids.map((id) => loadSeries(store, id).at(-1)?.date));
  const from = query.from ?? (end && rangeStart(query.range, end));
  // "Daily" means as fine as each series comes.
  const frequency = query.frequency === "daily" ? undefined : query.frequency;
  const range = { from, to, date, frequency, aggregate: query.aggregate };
  const answers = ids.map((id) => attempt(() => historyAsOf(store, id, range)));
  return {
    ids,
    range,
    histories: answers.flatMap((answer) => (answer instanceof Refusal ? [] : [answer])),
    refusals: answers.filter((answer) => answer instanceof Refusal),
  };
}

/** Inflation-linked bonds are young, and those who look for an earlier real rate do not know the other kind. */
function otherRealRate(id: string): string {
  const isLinked = splitTenor(id)?.family === MARKETS[DEFAULT_MARKET].realCurve;
  return isLinked ? "For earlier years, choose the ready view “Real rates, after inflation”." : "";
}

function hasValues({ observations }: HistoryAnswer): boolean {
  return observations.length > 0;
}

function warningsOf({ histories, refusals }: Selection): Warning[] {
  return [
    ...distinctWarnings(histories.filter(hasValues).flatMap(({ warnings }) => warnings)),
    ...warningsFrom({
      "no-answer": refusals.map(({ message }) => message),
      "no-values": histories
        .filter((history) => !hasValues(history))
        .map(({ id, title }) => `${title} has no values in this range. ${otherRealRate(id)}`.trim()),
    }),
  ];
}

interface SeriesStatistics {
  readonly history: HistoryAnswer;
  /** The newest value that was known, which may lie after the range. */
  readonly newest: Observation;
  /** Of the newest value and of those it is ranked among: as published, but for returns, which grow with their period. */
  readonly frequency: Frequency;
  readonly percentile: number;
}

function statisticsFor(store: Snapshot, history: HistoryAnswer, range: Selection["range"]): SeriesStatistics {
  const { id, observations } = history;
  const [info, all] = [describeSeries(id), loadSeries(store, id)];
  if (isReturn(info)) {
    const newest = itemAt(historyAsOf(store, id, { ...range, to: range.date }).observations, -1);
    return { history, newest, frequency: history.frequency, percentile: percentileOf(newest, observations) };
  }
  const newest = itemAt(sliceByDate(all, undefined, lastDayOf(store, info, { date: range.date })), -1);
  const published = sliceByDate(all, itemAt(observations, 0).date, lastDayOf(store, info, range));
  return { history, newest, frequency: info.frequency, percentile: percentileOf(newest, published) };
}

/** A month or a year is drawn at its first day, but rests on later ones. */
function lastDayCovered(store: Snapshot, histories: readonly HistoryAnswer[], range: HistoryCutoff): Day {
  const ends = histories.map(({ id }) => {
    const info = describeSeries(id);
    const { date } = itemAt(sliceByDate(loadSeries(store, id), undefined, lastDayOf(store, info, range)), -1);
    return periodEnd(date, info.frequency);
  });
  return itemAt(ends.sort(), -1);
}

export interface HistoryView extends HistoryCharts {
  readonly market: MarketId;
  readonly ids: readonly string[];
  /** The end that was asked for, if any. */
  readonly to?: Day;
  /** The first and last day of the range that have figures. */
  readonly span?: readonly [Day, Day];
  readonly statistics: readonly SeriesStatistics[];
  /** The store has enough of the market's curves in the span for a heat map. */
  readonly hasCurves: boolean;
  readonly warnings: readonly Warning[];
}

export function historyView(store: Snapshot, query: HistoryViewQuery): HistoryView {
  const selection = select(store, query);
  const { ids, histories, range } = selection;
  const market = marketOf(query);
  const { name, frequency, curve } = MARKETS[market];
  if (!query.series && !marketsWithHistory(store).includes(market))
    throw unavailable(`The store has no history for ${name} yet. Run a sync, or import a file.`);
  const shown = histories.filter(hasValues);
  const statistics = shown.map((history) => statisticsFor(store, history, range));
  const view = { market, ids, to: range.to, statistics, warnings: warningsOf(selection) };
  if (shown.length === 0) return { ...view, charts: [], allPointsUrl: [], notes: [], hasCurves: false };

  const ends = shown
    .flatMap(({ observations }) => [itemAt(observations, 0).date, itemAt(observations, -1).date])
    .sort();
  const [first, last] = [itemAt(ends, 0), itemAt(ends, -1)];
  const span = [range.from && range.from > first ? range.from : first, lastDayCovered(store, shown, range)] as const;
  const hasCurves = frequency === "daily" && hasHistory(store, `${curve}-10y`, ...span);
  return { ...view, ...historyCharts(store, shown, range, [first, last], query.points), span, hasCurves };
}

/** What the charts draw, with every observation. An address without a frequency, as older links are, leaves each series its own. */
export function historyTable(store: Snapshot, query: HistoryViewQuery): SeriesTable {
  const { histories, refusals } = select(store, query);
  if (histories.length === 0) throw refusals[0] ?? invalid("No series was named.", "series");
  return tableOf(histories, query.aggregate);
}
