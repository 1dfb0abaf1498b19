import { splitDifference } from "@/lib/catalog/difference-ids";
import { isReturn, type SeriesInfo } from "@/lib/catalog/series-info";
import { addDays, type Day, endOfMonth } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import { isByDay } from "@/lib/text/format";
import { describeSeries } from "../describe";
import { newestMonthKnown } from "../latest";
import { sliceByDate, valuesForMeans } from "../load";
import { type PeriodLength, periodStart, spanSummary } from "../periods/summarise";
import { warningsOver } from "../quality/flagged";
import { checkRange, fullHistory, type HistoryAnswer, type HistoryPoint, type HistoryQuery } from "./answer";

export interface HistoryCutoff {
  /** The range's last day. */
  readonly to?: Day;
  /** The day from which it is seen. Prices that were published later are left out. */
  readonly date?: Day;
}

function restsOnPrices({ quantity, unit }: SeriesInfo): boolean {
  return quantity === "inflation" || quantity === "real" || unit.startsWith("index");
}

/** The end of the last month or year that is over by the end of a day. */
function lastPeriodOver(day: Day, length: PeriodLength): Day {
  return addDays(periodStart(addDays(day, 1), length), -1);
}

/** The last date that a series' values may have. A month's or a year's figure is of all its days, so they must be over. */
export function lastDayOf(store: Snapshot, info: SeriesInfo, { to, date }: HistoryCutoff): Day | undefined {
  const [end] = [to, date].sort();
  if (end === undefined || isByDay(info.frequency)) return end;
  const sides = splitDifference(info.id)?.map((side) => lastDayOf(store, describeSeries(side), { to, date }));
  const over = lastPeriodOver(sides?.sort()[0] ?? end, info.frequency);
  // The euro area's first estimate is out before its month is over.
  const published = date && restsOnPrices(info) ? endOfMonth(newestMonthKnown(store, info.market, date)) : undefined;
  return published && (published < over || end === date) ? published : over;
}

/** What pages and their downloads show: a history with nothing in it from after its end. The API keeps whole periods. */
export function historyAsOf(
  store: Snapshot,
  id: string,
  query: Omit<HistoryQuery, "points"> & HistoryCutoff,
): HistoryAnswer {
  const info = describeSeries(id);
  checkRange(query.from, query.to);
  const to = lastDayOf(store, info, query);
  const isEmpty = query.from !== undefined && to !== undefined && to < query.from;
  const history = fullHistory(store, id, { ...query, from: isEmpty ? to : query.from, to });
  if (isEmpty) return { ...history, observations: [], gaps: [], bundled: null, warnings: [] };

  function cut(period: HistoryPoint): HistoryPoint[] {
    const within = sliceByDate(valuesForMeans(store, id), period.date, to);
    if (within.length === period.count) return [period];
    if (within.length === 0 || isReturn(info)) return [];
    const { mean, last, count } = spanSummary(within);
    return [{ date: period.date, value: query.aggregate === "mean" ? mean : last.value, count, partial: true }];
  }
  const { observations, frequency } = history;
  const isWhole = to === undefined || isByDay(frequency) || frequency === info.frequency;
  const known = isWhole ? observations : [...observations.slice(0, -1), ...observations.slice(-1).flatMap(cut)];
  const warnings = isWhole || !known[0] ? history.warnings : warningsOver(store, [id], known[0].date, to);
  return { ...history, warnings, observations: known };
}
