import { annualOvernight, type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { convertRate } from "@/lib/finance/compounding";
import type { Method } from "@/lib/finance/curves";
import { addMonths, type Day } from "@/lib/finance/days";
import { SAME_TERM } from "@/lib/finance/quotes";
import { fromPercent } from "@/lib/finance/units";
import { itemAt, recordOf } from "@/lib/lists";
import { found, unavailable } from "@/lib/refusal";
import { evidenceOf } from "@/lib/series/evidence";
import { isSeriesOverdue } from "@/lib/series/overdue";
import { type SeriesGroups, storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatList } from "@/lib/text/format";
import { dayToUse } from "./date-rule";
import {
  CurveDay,
  type DayQuotes,
  type MarketQuotes,
  type Need,
  needOf,
  type PublishedPoint,
  type Quotes,
} from "./day/curve-day";
import type { Kind } from "./day/kinds";

/** A curve whose shortest tenor is longer than this starts late. */
const SHORT_END_YEARS = 0.25;
const OLDEST_ANCHOR_MONTHS = 3;

function familiesOf(market: Market, need: Need): string[] {
  if (need === "nominal") return [market.curve];
  if (market.realCurve) return need === "real" ? [market.realCurve] : [market.curve, market.realCurve];
  const holders = Object.values(MARKETS)
    .filter(({ realCurve }) => realCurve)
    .map(({ name }) => name);
  throw unavailable(`Real yields and breakevens are held for the ${formatList(holders)} only, not for ${market.name}.`);
}

/** The series that must have a value on a day for it to answer. */
export function seriesNeededFor(store: Snapshot, market: Market, need: Need): SeriesGroups {
  return familiesOf(market, need).map((family) => storedTenors(store, family).map(({ series }) => series));
}

function anchorOn(store: Snapshot, market: Market, date: Day): PublishedPoint | undefined {
  const fixed = store.dayOnOrBefore([market.overnight.series], date);
  if (!fixed || addMonths(fixed, OLDEST_ANCHOR_MONTHS) <= date) return undefined;
  const stored = itemAt(store.valuesOn([market.overnight.series], fixed), 0);
  const rate = convertRate(annualOvernight(market, fromPercent(stored.value)), "annual", market.compounding);
  return { tenor: "overnight", years: 0, rate, evidence: evidenceOf(stored) };
}

function quotesOn(store: Snapshot, market: Market, family: string, date: Day): Quotes {
  return store.cached(`quotes ${family} ${date}`, () => {
    const tenors = storedTenors(store, family);
    const values = store.valuesOn(
      tenors.map(({ series }) => series),
      date,
    );
    const points = tenors.flatMap(({ series, tenor, years }) => {
      const stored = values.find((value) => value.series === series);
      return stored ? [{ tenor, years, rate: fromPercent(stored.value), evidence: evidenceOf(stored) }] : [];
    });
    const startsLate =
      family === market.curve && market.frequency === "daily" && itemAt(points, 0).years > SHORT_END_YEARS + SAME_TERM;
    return { points, anchor: startsLate ? anchorOn(store, market, date) : undefined };
  });
}

function dayQuotes(store: Snapshot, market: Market, need: Need, requested: Day | undefined): DayQuotes {
  const date = dayToUse(
    store,
    market,
    seriesNeededFor(store, market, need),
    requested,
    need === "nominal" ? "curve" : "real curve",
  );
  const curves = familiesOf(market, need).map((family) => quotesOn(store, market, family, date));
  const { series } = itemAt(itemAt(curves, 0).points, 0).evidence;
  const stale = requested === undefined && isSeriesOverdue(series, date, store.now);
  return {
    date,
    stale,
    nominal: need === "real" ? undefined : curves[0],
    real: need === "nominal" ? undefined : curves.at(-1),
  };
}

/** The curves that answer for a date, or for the newest day. */
export function loadQuotes(
  store: Snapshot,
  market: MarketId,
  requested: Day | undefined,
  needs: readonly Need[],
): MarketQuotes {
  return {
    market,
    requested,
    ...recordOf(needs, (need) => found(() => dayQuotes(store, MARKETS[market], need, requested))),
  };
}

export function findCurveDay(
  store: Snapshot,
  market: MarketId,
  kind: Kind,
  requested: Day | undefined,
  method: Method,
): CurveDay {
  return new CurveDay(loadQuotes(store, market, requested, [needOf(kind)]), needOf(kind), method);
}
