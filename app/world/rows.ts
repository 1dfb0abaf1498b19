// Markets quote in different ways, so everything compared here is a par yield compounded annually.
import { type SparkPaths, sparkPaths } from "@/app/_components/sparkline";
import { annualOvernight, type Market, MARKETS, MARKETS_IN_ORDER } from "@/lib/catalog/markets";
import { defaultSpreadOf, RATING_TABLE } from "@/lib/catalog/ratings";
import { convertRate } from "@/lib/finance/compounding";
import { addDays, addMonths, type Day, daysBetween, monthNumberOf, monthsBetween, yearOf } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { basisPointsBetween, fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { range } from "@/lib/lists";
import { measure } from "@/lib/rates/day/measure";
import { findCurveDay, seriesNeededFor } from "@/lib/rates/quotes";
import type { RateAnswer } from "@/lib/rates/rate";
import { newestMonthKnown } from "@/lib/series/latest";
import { between, bundledDays, loadSeries, newestOnOrBefore, seriesPeriods } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/period-tables";
import { AFTER_ALL_DAYS, commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";

/** A monthly figure comes a month or two late. Past this, it is no longer the market's present rate. */
const OLD_AFTER_DAYS = 125;

export function annualFromQuoted(market: Market, quoted: Percent): Percent {
  return toPercent(convertRate(fromPercent(quoted), market.compounding, "annual"));
}

export function deflated(nominal: Percent | undefined, inflation: Percent | undefined): Percent | undefined {
  return nominal === undefined || inflation === undefined
    ? undefined
    : toPercent(realRate(fromPercent(nominal), fromPercent(inflation)));
}

type TenYear = Pick<RateAnswer, "value" | "date" | "extrapolated">;

/** The newest on or before the day, however old. */
function tenYear(store: Snapshot, market: Market, date: Day): TenYear | undefined {
  if (market.frequency === "monthly") {
    // A month's mean is not known until the month is over.
    const figure = newestOnOrBefore(
      store,
      `${market.curve}-10y`,
      date === AFTER_ALL_DAYS ? date : addMonths(addDays(date, 1), -1),
    );
    return figure && { ...figure, extrapolated: false };
  }
  const day = commonDayOnOrBefore(store, seriesNeededFor(store, market, "nominal"), date);
  if (!day) return undefined;
  return store.once(`ten years ${market.id} ${day}`, () => {
    const curves = findCurveDay(store, market.id, "par", day, "linear").viewFor("par", 10);
    const { value, extrapolated } = measure(curves, { kind: "par", years: 10, start: 0, compounding: "annual" });
    return { value, date: day, extrapolated };
  });
}

/** In basis points, on the newest day on which both markets have a curve. A monthly market is set against monthly means. */
function spreadTo(store: Snapshot, market: Market, base: Market, own: TenYear | undefined): Observation | undefined {
  if (market === base || !own) return undefined;
  if (market.frequency === "monthly") {
    const months = between(loadSeries(store, `${market.curve}-10y`), addMonths(own.date, -12), own.date);
    for (const { date, value } of months.reverse()) {
      const other = newestOnOrBefore(store, `${base.id}-long-10y`, date);
      if (other?.date === date)
        return {
          date,
          value: basisPointsBetween(annualFromQuoted(base, other.value), annualFromQuoted(market, value)),
        };
    }
    return undefined;
  }
  const date = commonDayOnOrBefore(
    store,
    [market, base].flatMap((each) => seriesNeededFor(store, each, "nominal")),
    own.date,
  );
  const [mine, other] = [market, base].map((each) => (date ? tenYear(store, each, date) : undefined));
  return date && mine && other && !mine.extrapolated && !other.extrapolated
    ? { date, value: basisPointsBetween(other.value, mine.value) }
    : undefined;
}

export interface WorldRow {
  readonly market: Market;
  readonly tenYear?: TenYear;
  readonly isOld: boolean;
  readonly isBundled: boolean;
  /** In the market's own quotation. */
  readonly quoted?: Percent;
  /** Of the yield's own time, if that is long past. */
  readonly inflation?: Observation;
  /** Ex-post: Fisher with past inflation. */
  readonly real?: Percent;
  readonly toTreasury?: Observation;
  readonly toBund?: Observation;
  readonly overnight?: Observation;
  readonly defaultSpread?: Percent;
  readonly lessDefault?: Percent;
  readonly spark?: SparkPaths;
}

/** Five years, a quarter apart, up to the month before a day. */
function sparkTo(store: Snapshot, market: Market, date: Day): SparkPaths | undefined {
  const id = longestTenYear(store, market.id);
  const months = store.cached(
    `month means ${id}`,
    () =>
      new Map(
        seriesPeriods(store, id, "monthly").map(({ start, mean }) => [yearOf(start) * 12 + monthNumberOf(start), mean]),
      ),
  );
  const last = yearOf(date) * 12 + monthNumberOf(date) - (market.frequency === "daily" ? 1 : 0);
  return sparkPaths(
    { points: range(-20, 0).map((quarters) => [quarters, months.get(last + 3 * quarters) ?? null]) },
    0,
  );
}

function rowOf(
  store: Snapshot,
  market: Market,
  answer: TenYear | undefined,
  date: Day | undefined,
  newest: Day,
): WorldRow {
  const isOld = answer !== undefined && daysBetween(answer.date, newest) > OLD_AFTER_DAYS;
  const prices = isOld ? answer.date : date && newestMonthKnown(store, market.id, date);
  const figure = newestOnOrBefore(store, `${market.id}-cpi-yoy`, prices);
  const inflation = figure && monthsBetween(figure.date, answer?.date ?? figure.date) <= 12 ? figure : undefined;
  const fixing = market.overnight && newestOnOrBefore(store, market.overnight.series, isOld ? answer.date : date);
  // The table of ratings is of one day, and says nothing of earlier years.
  const defaultSpread =
    market.rating && (date ?? AFTER_ALL_DAYS) >= RATING_TABLE.date ? defaultSpreadOf(market.rating) : undefined;
  return {
    market,
    tenYear: answer,
    isOld,
    isBundled: answer !== undefined && bundledDays(store, `${market.curve}-10y`).includes(answer.date),
    quoted: answer && toPercent(convertRate(fromPercent(answer.value), "annual", market.compounding)),
    inflation,
    real: deflated(answer?.value, inflation?.value),
    toTreasury: spreadTo(store, market, MARKETS.us, answer),
    toBund: spreadTo(store, market, MARKETS.de, answer),
    overnight: fixing && { date: fixing.date, value: toPercent(annualOvernight(market, fromPercent(fixing.value))) },
    spark: answer && sparkTo(store, market, answer.date),
    defaultSpread,
    lessDefault: answer && defaultSpread !== undefined ? withoutNoise(answer.value - defaultSpread) : undefined,
  };
}

/** The markets that have a yield on or before the day, those with old figures last. */
export function worldRows(store: Snapshot, date?: Day): WorldRow[] {
  const answers = MARKETS_IN_ORDER.map((market) => tenYear(store, market, date ?? AFTER_ALL_DAYS));
  const newest =
    date ??
    answers
      .flatMap((answer) => answer?.date ?? [])
      .sort()
      .at(-1) ??
    "";
  return MARKETS_IN_ORDER.flatMap((market, at) =>
    answers[at] ? [rowOf(store, market, answers[at], date, newest)] : [],
  ).sort((a, b) => Number(a.isOld) - Number(b.isOld));
}
