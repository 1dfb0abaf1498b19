import { type Market, MARKETS, MARKETS_IN_ORDER } from "@/lib/catalog/markets";
import { defaultSpreadOf, RATING_TABLE } from "@/lib/catalog/ratings";
import type { ChartPoint } from "@/lib/charts/chart-spec";
import { itemAt, partitionPoint, range } from "@/lib/core/arrays";
import { attempt, Refusal, unavailable } from "@/lib/core/refusal";
import { convertRate } from "@/lib/finance/compounding";
import { addMonths, type Day, daysBetween, startOfMonth } from "@/lib/finance/days";
import { termOfYears } from "@/lib/finance/terms";
import { basisPointsBetween, fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { checkNotFuture } from "@/lib/rates/date-rule";
import { type ComputedRate, computeRate } from "@/lib/rates/day/compute-rate";
import { afterInflation, type HeadlineRates, headlineRates } from "@/lib/rates/headline-rates";
import { findCurveDay, seriesNeededFor } from "@/lib/rates/quotes";
import type { RateAnswer } from "@/lib/rates/schemas";
import { loadSeries, newestOnOrBefore, seriesPeriods, sliceByDate } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/periods/tables";
import { type PolicyRate, policyRateOn } from "@/lib/series/policy";
import { AFTER_ALL_DAYS, commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { distinctWarnings, jumpWarnings, type Warning } from "@/lib/warnings/warning";

/** A monthly figure comes a month or two late. Past this, it is no longer the market's present rate. */
const OLD_AFTER_DAYS = 125;

export function annualFromQuoted(market: Market, quoted: Percent): Percent {
  return toPercent(convertRate(fromPercent(quoted), market.compounding, "annual"));
}

const TEN_YEARS = termOfYears(10);

/** Markets quote in different ways, so what is set against another is a par yield compounded annually. */
function annualYield(store: Snapshot, market: Market, day: Day): ComputedRate {
  return store.once(`ten years ${market.id} ${day}`, () => {
    const curves = findCurveDay(store, market.id, "par", day, "linear").viewFor("par", 10);
    return computeRate(curves, { kind: "par", years: 10, start: 0, compounding: "annual" });
  });
}

/** In basis points, on the newest day on which both markets have a curve. A monthly market is set against monthly means. */
function spreadTo(store: Snapshot, market: Market, base: Market, own: RateAnswer): Observation | undefined {
  if (market === base) return undefined;
  if (market.frequency === "monthly") {
    const months = sliceByDate(loadSeries(store, `${market.curve}-10y`), addMonths(own.date, -12), own.date);
    for (const { date, value } of months.reverse()) {
      const other = newestOnOrBefore(store, `${base.id}-long-10y`, date);
      if (other?.date !== date) continue;
      return { date, value: basisPointsBetween(annualFromQuoted(base, other.value), annualFromQuoted(market, value)) };
    }
    return undefined;
  }
  const needed = [market, base].flatMap(({ id }) => seriesNeededFor(store, id, "par"));
  const date = commonDayOnOrBefore(store, needed, own.date);
  const [mine, other] = [market, base].map((each) => (date ? annualYield(store, each, date) : undefined));
  return date && mine && other && !mine.extrapolated && !other.extrapolated
    ? { date, value: basisPointsBetween(other.value, mine.value) }
    : undefined;
}

export interface WorldRow extends HeadlineRates {
  readonly market: Market;
  readonly nominal: RateAnswer;
  /** The day for which its dashboard shows the same. Left out for the newest. */
  readonly date?: Day;
  readonly annual: Percent;
  readonly isOld: boolean;
  /** Ex-post: Fisher with past inflation. */
  readonly afterInflation?: Percent;
  /** On the day asked for, though the yield may be older. */
  readonly policy?: PolicyRate;
  readonly toTreasury?: Observation;
  readonly toBund?: Observation;
  readonly defaultSpread?: Percent;
  readonly lessDefault?: Percent;
  readonly spark: readonly ChartPoint[];
}

/** Five years, a quarter apart, up to the month before a day. */
function sparkTo(store: Snapshot, market: Market, date: Day): ChartPoint[] {
  const months = seriesPeriods(store, longestTenYear(store, market.id), "monthly");
  const last = addMonths(startOfMonth(date), market.frequency === "daily" ? -1 : 0);
  return range(-20, 0).map((quarters) => {
    const month = addMonths(last, 3 * quarters);
    const found = months[partitionPoint(months, ({ start }) => start < month)];
    return [quarters, found?.start === month ? found.mean : null];
  });
}

type Answered = Omit<WorldRow, "annual" | "isOld" | "spark">;

/** The dashboard's figures for the day. A market that has none then is shown as of its last day before it. */
function answered(store: Snapshot, market: Market, asked: Day | undefined): Answered | undefined {
  const last = commonDayOnOrBefore(store, seriesNeededFor(store, market.id, "par"), asked ?? AFTER_ALL_DAYS);
  for (const date of last ? [asked, last] : []) {
    const { nominal, ...rates } = headlineRates(store, market, TEN_YEARS, date);
    if (!(nominal instanceof Refusal)) return { market, date, nominal, ...rates };
  }
  return undefined;
}

function rowOf(store: Snapshot, row: Answered, asked: Day | undefined, newest: Day): WorldRow {
  const { market, nominal, bondYield = nominal.value, inflation } = row;
  // The table of ratings is of one day, and says nothing of earlier years.
  const defaultSpread = (asked ?? AFTER_ALL_DAYS) >= RATING_TABLE.date ? defaultSpreadOf(market.rating) : undefined;
  return {
    ...row,
    annual: annualYield(store, market, nominal.date).value,
    isOld: daysBetween(nominal.date, newest) > OLD_AFTER_DAYS,
    afterInflation: afterInflation(bondYield, inflation?.value),
    policy: policyRateOn(store, market, asked),
    toTreasury: spreadTo(store, market, MARKETS.us, nominal),
    toBund: spreadTo(store, market, MARKETS.de, nominal),
    spark: sparkTo(store, market, nominal.date),
    defaultSpread,
    lessDefault: defaultSpread === undefined ? undefined : withoutNoise(bondYield - defaultSpread),
  };
}

/** The markets that have a yield on or before the day. A day that has begun in none of them is refused. */
export function worldRows(store: Snapshot, date?: Day): WorldRow[] {
  const refusals = MARKETS_IN_ORDER.map((market) => date && attempt(() => checkNotFuture(store, market, date)));
  if (refusals.every((each) => each instanceof Refusal)) throw itemAt(refusals, 0);
  const rows = MARKETS_IN_ORDER.flatMap((market) => answered(store, market, date) ?? []);
  if (rows.length === 0) throw unavailable(`The store has no yields${date ? ` on or before ${date}` : " yet"}.`);
  const newest = date ?? itemAt(rows.map(({ nominal }) => nominal.date).sort(), -1);
  return rows.map((row) => rowOf(store, row, date, newest));
}

/** The lone jumps among the figures of the table. */
export function jumpWarningsOf(rows: readonly WorldRow[]): Warning[] {
  return distinctWarnings(
    rows.flatMap(({ nominal, inflation }) => [...jumpWarnings(nominal.inputs), ...(inflation?.warnings ?? [])]),
  );
}
