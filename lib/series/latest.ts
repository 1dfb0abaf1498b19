import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { unavailable } from "@/lib/core/refusal";
import {
  addMonths,
  type Day,
  daysBetween,
  endOfMonth,
  monthNumberOf,
  monthsBetween,
  startOfMonth,
} from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import { creditOf } from "@/lib/text/workings";
import type { Warning } from "@/lib/warnings/warning";
import { storedInputs } from "./derived";
import { evidenceOf } from "./evidence";
import { newestOnOrBefore } from "./load";
import { warningsOver } from "./quality/flagged";

/** One figure with what a reader needs in order to trust it. */
export interface LatestValue {
  readonly value: number;
  readonly date: Day;
  readonly credit: string;
  readonly warnings: readonly Warning[];
}

/** The newest value of a series on or before a date, however old: the caller shows its date. */
export function latestValue(store: Snapshot, id: string, onOrBefore?: Day): LatestValue | undefined {
  const newest = newestOnOrBefore(store, id, onOrBefore);
  if (!newest) return undefined;
  const inputs = store.valuesOn(storedInputs(store, id), newest.date).map(evidenceOf);
  return { ...newest, credit: creditOf(inputs), warnings: warningsOver(store, [id], newest.date, newest.date) };
}

/** Past this age, a 12-month rate says too little about the date asked for. */
const OLDEST_USEFUL_DAYS = 366;

/** A month's prices count as published from the last day of the next month, unless an earlier day is known. */
function newestMonthOut(store: Snapshot, market: MarketId, date: Day): Day {
  const id = `${market}-cpi-yoy`;
  const month = addMonths(startOfMonth(date), -1);
  const released = MARKETS[market].priceIndex?.releaseDays[month] ?? endOfMonth(date);
  // The euro area's first estimate comes before its month is over.
  const candidates = store.firstRetrieval().slice(0, 10) <= date ? [startOfMonth(date), month] : [];
  const retrieved = candidates.find((each) =>
    store.valuesOn(storedInputs(store, id), each).some(({ retrievedAt }) => retrievedAt.slice(0, 10) <= date),
  );
  return retrieved ?? (date >= released ? month : addMonths(month, -1));
}

/** A quarter's figure is dated by its three months, but comes out only after the last. */
export function newestMonthKnown(store: Snapshot, market: MarketId, date: Day): Day {
  const month = newestMonthOut(store, market, date);
  return MARKETS[market].hasQuarterlyPrices ? addMonths(month, -(monthNumberOf(month) % 3)) : month;
}

/** The latest 12-month rate. For a past date, only months that had been published by then count. */
export function latestInflation(store: Snapshot, market: MarketId, date?: Day): LatestValue {
  const figure = latestValue(store, `${market}-cpi-yoy`, date && newestMonthKnown(store, market, date));
  if (!figure || (date && daysBetween(figure.date, date) > OLDEST_USEFUL_DAYS)) {
    throw unavailable(`The store has no 12-month inflation rate${date ? ` for the year before ${date}` : " yet"}.`);
  }
  return figure;
}

/** The latest 12-month rate, to set beside a market's newest curve. An old curve is not set against later months. */
export function inflationBeside(store: Snapshot, market: MarketId, curveDate: Day): LatestValue {
  const newest = latestInflation(store, market);
  return monthsBetween(curveDate, newest.date) > 0 ? latestInflation(store, market, curveDate) : newest;
}
