import { type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { memoize } from "@/lib/core/memoize";
import { optional, orMissing, unavailable } from "@/lib/core/refusal";
import { type Day, earlierOf, spanOf } from "@/lib/finance/days";
import { billSeries, loadBills } from "@/lib/rates/bills";
import { evidenceWarnings } from "@/lib/rates/day/warnings";
import { type AsOf, findCurveDay, loadQuotes, quotesOnDemand } from "@/lib/rates/quotes";
import { utcDay } from "@/lib/runtime/clock";
import { type Evidence, evidenceOf } from "@/lib/series/evidence";
import { euroRatesOn } from "@/lib/series/exchange-rates";
import { expectedInflation } from "@/lib/series/inflation/expected";
import { iBondRates, tipsIssues } from "@/lib/series/inflation/linked-bonds";
import { inflationBeside, latestInflation, latestValue, type LatestValue } from "@/lib/series/latest";
import { loadSeries } from "@/lib/series/load";
import { AFTER_ALL_DAYS } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { creditOf } from "@/lib/text/workings";
import { jumpWarnings } from "@/lib/warnings/warning";
import type { MarketDay, MarketReader, PastInflation } from "./day";
import type { PriceLevel } from "./price-levels";

/** The day of the newest curve. A store that has only bills goes by those. */
function newestOf(store: Snapshot, market: Market): { date?: Day; stale?: boolean } {
  return (
    optional(() => findCurveDay(store, market.id, "par", undefined, "linear")) ?? {
      date: store.dayOnOrBefore(billSeries(store, market), AFTER_ALL_DAYS),
    }
  );
}

/** A question without a day is answered as of the newest curve's, so that a link which pins that day gives the same. */
function marketDay(
  store: Snapshot,
  id: MarketId,
  { date, curveDate }: AsOf,
  newest = newestOf(store, MARKETS[id]),
  load = loadQuotes,
): MarketDay {
  const valuationDay = date ?? curveDate ?? newest.date ?? utcDay(store.now);
  const isNewest = (date ?? curveDate) === undefined;
  return {
    quotes: load(store, id, { date: valuationDay, curveDate }, ["nominal", "real", "both", "ois"]),
    valuationDay,
    isNewest,
    curveDate: curveDate ?? (newest.date && newest.date < valuationDay ? newest.date : undefined),
    warnings: isNewest && newest.date && newest.stale ? [{ code: "overdue", market: id, date: newest.date }] : [],
  };
}

/** The dashboard's, or that of a month which a link has pinned. */
function pastInflation(
  store: Snapshot,
  { quotes: { market }, valuationDay, isNewest }: MarketDay,
  month?: string,
): PastInflation {
  const known = (): LatestValue => latestInflation(store, market, valuationDay);
  if (month) {
    const pinned = latestValue(store, `${market}-cpi-yoy`, `${month}-01`);
    if (!pinned) throw unavailable(`The store has no 12-month inflation rate for ${month}.`);
    return pinned;
  }
  if (!isNewest) return known();
  const newest = inflationBeside(store, market, valuationDay);
  return { ...newest, isAfterDay: newest.date !== optional(known)?.date };
}

function priceLevelOf(evidence: Evidence): PriceLevel {
  const { date, value, publisher, origin, jumpedFrom } = evidence;
  return { date, value, publisher, origin, ...(jumpedFrom !== null && { warnings: jumpWarnings([evidence]) }) };
}

/** Answers a calculator's questions from the store. `onDay` hears of each day of the calculator's own market. */
export function marketReader(store: Snapshot, onDay: (day: MarketDay) => void): MarketReader {
  return {
    today: utcDay(store.now),
    day(market, days) {
      const day = marketDay(store, market, days);
      onDay(day);
      return day;
    },
    otherDay: (market, date) => marketDay(store, market, { date }),
    euroRates: (currencies, date) => orMissing(() => euroRatesOn(store, currencies, date)),
    bills({ quotes, valuationDay, curveDate }) {
      const { market } = quotes;
      return orMissing(() => loadBills(store, MARKETS[market], earlierOf(valuationDay, curveDate)));
    },
    inflation: (day, month) => orMissing(() => pastInflation(store, day, month)),
    expectedInflation: ({ quotes, valuationDay }) =>
      orMissing(() => expectedInflation(store, quotes.market, valuationDay)),
    extent: (series) => (loadSeries(store, series).length > 0 ? spanOf(loadSeries(store, series)) : undefined),
    values(series, span) {
      const inputs = store.storedValues(series, span).map(evidenceOf);
      return {
        values: inputs.map(({ date, value }) => ({ date, value })),
        credit: creditOf(inputs),
        warnings: evidenceWarnings(inputs),
      };
    },
    tipsIssues: () => tipsIssues(store),
    iBondRates: () => iBondRates(store),
    priceLevels: (index) =>
      store.cached(`levels ${index.series.join()}`, () =>
        index.series
          .flatMap((id) => store.storedValues(id))
          .map(evidenceOf)
          .map(priceLevelOf),
      ),
  };
}

/** For a list, whose rows come by market and day: it keeps the last day, and loads only the curves that are read. */
export function readerForRows(store: Snapshot): MarketReader {
  const newest = memoize((id: MarketId) => newestOf(store, MARKETS[id]));
  const dayOf = (id: MarketId, days: AsOf): MarketDay => marketDay(store, id, days, newest(id), quotesOnDemand);
  let last: { key: string; day: MarketDay } | undefined;
  return {
    ...marketReader(store, () => undefined),
    day(market, days) {
      const key = [market, days.date, days.curveDate].join();
      if (last?.key !== key) last = { key, day: dayOf(market, days) };
      return last.day;
    },
    otherDay: (market, date) => dayOf(market, { date }),
  };
}
