import { annualOvernight, type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { itemAt, recordOf } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { optional, orMissing, unavailable } from "@/lib/core/refusal";
import { type Compounding, convertRate } from "@/lib/finance/compounding";
import type { Method } from "@/lib/finance/curves";
import { addMonths, type Day } from "@/lib/finance/days";
import { SAME_TERM } from "@/lib/finance/quotes";
import { fromPercent } from "@/lib/finance/units";
import { evidenceOf } from "@/lib/series/evidence";
import { isSeriesOverdue } from "@/lib/series/quality/overdue";
import { AFTER_ALL_DAYS, commonDayOnOrBefore, type SeriesGroups, storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatList } from "@/lib/text/format";
import { checkNotFuture, dayToUse } from "./date-rule";
import { CurveDay, type DayQuotes, type MarketQuotes, type PublishedPoint, type Quotes } from "./day/curve-day";
import { type CurveSet, KINDS, RATE_KINDS, type RateKind } from "./day/kinds";

/** A curve whose shortest tenor is longer than this starts late. */
const SHORT_END_YEARS = 0.25;
const OLDEST_ANCHOR_MONTHS = 3;

function namesOfMarkets(has: (market: Market) => unknown): string {
  return formatList(Object.values(MARKETS).flatMap((market) => (has(market) ? [market.name] : [])));
}

/** Each curve that a day must have, as the families that can give it, the preferred one first. */
function familiesOf(market: Market, set: CurveSet): string[][] {
  const { curve, realCurve, fitted, name } = market;
  if (set === "nominal") return [fitted ? [fitted.nominal, curve] : [curve]];
  if (set === "ois") {
    if (fitted) return [[fitted.ois]];
    throw unavailable(`OIS rates are held for the ${namesOfMarkets((each) => each.fitted)} only, not for ${name}.`);
  }
  if (realCurve) return set === "real" ? [[realCurve]] : [[fitted?.nominal ?? curve], [realCurve]];
  throw unavailable(
    `Real yields and breakevens are held for the ${namesOfMarkets((each) => each.realCurve)} only, not for ${name}.`,
  );
}

function seriesOfCurves(store: Snapshot, market: Market, set: CurveSet): SeriesGroups {
  return familiesOf(market, set).map((families) =>
    store.cached(`series of ${families.join()}`, () =>
      families.flatMap((family) => storedTenors(store, family).map(({ series }) => series)),
    ),
  );
}

/** The series that must have a value on a day for it to answer this kind of rate. */
export function seriesNeededFor(store: Snapshot, market: MarketId, kind: RateKind): SeriesGroups {
  return seriesOfCurves(store, MARKETS[market], RATE_KINDS[kind].curves);
}

function anchorOn(store: Snapshot, market: Market, date: Day, compounding: Compounding): PublishedPoint | undefined {
  const series = market.overnight ? [market.overnight.series] : [];
  const fixed = store.dayOnOrBefore(series, date);
  if (!fixed || addMonths(fixed, OLDEST_ANCHOR_MONTHS) <= date) return undefined;
  const stored = itemAt(store.valuesOn(series, fixed), 0);
  const rate = convertRate(annualOvernight(market, fromPercent(stored.value)), "annual", compounding);
  return { tenor: "overnight", years: 0, rate, evidence: evidenceOf(stored) };
}

function quotesOn(store: Snapshot, market: Market, family: string, date: Day): Quotes {
  return store.once(`quotes ${family} ${date}`, () => {
    const tenors = storedTenors(store, family);
    const values = store.valuesOn(
      tenors.map(({ series }) => series),
      date,
    );
    const bySeries = new Map(values.map((value) => [value.series, value]));
    const points: PublishedPoint[] = [];
    for (const { series, tenor, years } of tenors) {
      const stored = bySeries.get(series);
      if (stored) points.push({ tenor, years, rate: fromPercent(stored.value), evidence: evidenceOf(stored) });
    }
    const isFitted = market.fitted && family !== market.curve;
    const startsLate =
      family !== market.realCurve &&
      market.frequency === "daily" &&
      (points[0]?.years ?? 0) > SHORT_END_YEARS + SAME_TERM;
    return {
      points,
      isFitted,
      anchor: startsLate ? anchorOn(store, market, date, isFitted ? "continuous" : market.compounding) : undefined,
    };
  });
}

/** Which day a question is about. */
export interface AsOf {
  /** Left out for the newest. */
  readonly date?: Day;
  /** No later curve is used. By this a link keeps its answer when the curve of `date` is published. */
  readonly curveDate?: Day;
}

function dayQuotes(store: Snapshot, market: Market, set: CurveSet, { date: requested, curveDate }: AsOf): DayQuotes {
  const needed = seriesOfCurves(store, market, set);
  const isCapped = curveDate !== undefined && curveDate < (requested ?? AFTER_ALL_DAYS);
  if (requested) checkNotFuture(store, market, requested);
  const what = { nominal: "curve", ois: "OIS curve", real: "real curve", both: "real curve" }[set];
  const date = dayToUse(store, market, needed, isCapped ? curveDate : requested, what);
  const [first = [], second] = familiesOf(market, set).map((families) =>
    families.map((family) => quotesOn(store, market, family, date)).filter(({ points }) => points.length > 0),
  );
  const { series } = itemAt(itemAt(first, 0).points, 0).evidence;
  const stale = requested === undefined && !isCapped && isSeriesOverdue(series, date, store.now);
  const hasLater = isCapped && commonDayOnOrBefore(store, needed, requested ?? AFTER_ALL_DAYS) !== date;
  return {
    date,
    stale,
    hasLater,
    nominal: set === "real" ? undefined : first[0],
    real: set === "real" ? first[0] : second?.[0],
    publishedPar: first[1],
  };
}

/** The kinds of rate for which the store has a curve of this market. */
export function storedKinds(store: Snapshot, market: Market): RateKind[] {
  return (market.frequency === "monthly" ? (["par"] as const) : KINDS).filter((kind) =>
    optional(() => seriesNeededFor(store, market.id, kind))?.every(({ length }) => length > 0),
  );
}

/** The curves that answer for a date, or for the newest day. */
export function loadQuotes(store: Snapshot, market: MarketId, days: AsOf, sets: readonly CurveSet[]): MarketQuotes {
  return {
    market,
    requested: days.date,
    ...recordOf(sets, (set) => orMissing(() => dayQuotes(store, MARKETS[market], set, days))),
  };
}

/** The same, but each set is loaded when it is first read, so they last only as long as the snapshot. */
export function quotesOnDemand(store: Snapshot, market: MarketId, days: AsOf, sets: readonly CurveSet[]): MarketQuotes {
  const load = memoize((set: CurveSet) => loadQuotes(store, market, days, [set])[set]);
  const getters = recordOf(sets, (set) => ({ enumerable: true, get: () => load(set) }));
  return Object.defineProperties({ market, requested: days.date }, getters);
}

export function findCurveDay(
  store: Snapshot,
  market: MarketId,
  kind: RateKind,
  requested: Day | undefined,
  method: Method,
): CurveDay {
  const { curves } = RATE_KINDS[kind];
  return new CurveDay(loadQuotes(store, market, { date: requested }, [curves]), curves, method);
}
