import { MARKETS } from "@/lib/catalog/markets";
import { US_PRICE_INDEX } from "@/lib/catalog/price-index";
import { splitTenor } from "@/lib/catalog/tenors";
import { addMonths, type Day, type DaySpan, startOfMonth } from "@/lib/finance/days";
import { zeroRate } from "@/lib/finance/discount-curve";
import { compoundAnnualRate, fiveYearForwardBreakeven, realRate } from "@/lib/finance/inflation";
import { linearBootstrap } from "@/lib/finance/linear-bootstrap";
import { isOutside } from "@/lib/finance/quotes";
import { recessionProbability } from "@/lib/finance/recession-model";
import { fromPercent, type Rate, toPercent, withoutNoise } from "@/lib/finance/units";
import { partitionPoint, itemAt } from "@/lib/core/arrays";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { COMPOUNDED_DERIVATIONS } from "./compounded";
import { describeSeries } from "../describe";
import { summarise, withoutLoneDays } from "../periods/summarise";
import { storedTenors } from "../stored-days";

type Load = (id: string) => readonly Observation[];

export interface Derivation {
  /** It has values only where all of these do. */
  readonly needs: readonly string[];
  compute(load: Load, store: Snapshot): Observation[];
  /** All that it is computed from, where that is more than it needs. */
  inputs?(store: Snapshot): readonly string[];
  /** Its own days that rest on these days of an input, where they are not the same ones. */
  daysRestingOn?(days: DaySpan): DaySpan[];
  /** The days on which it rests on bundled figures, where those are not simply the days of what it needs. */
  bundled?(load: Load, bundledDaysOf: (id: string) => readonly Day[]): Day[];
}

function byDate(observations: readonly Observation[]): Map<Day, number> {
  return new Map(observations.map(({ date, value }) => [date, value]));
}

/** Always matched by date, never by row, so that a missing month cannot shift the rest. Both lists run oldest first. */
export function joinByDate(
  left: readonly Observation[],
  right: readonly Observation[],
  combine: (left: number, right: number) => number,
  monthsApart = 0,
): Observation[] {
  const both: Observation[] = [];
  let at = 0;
  for (const { date, value } of left) {
    const wanted = monthsApart === 0 ? date : addMonths(date, monthsApart);
    let other = right[at];
    while (other && other.date !== wanted && other.date < wanted) other = right[++at];
    if (other?.date !== wanted) continue;
    both.push({ date, value: combine(value, other.value) });
    at += 1;
  }
  return both;
}

function ofTwoRates(left: string, right: string, combine: (left: Rate, right: Rate) => Rate): Derivation {
  return {
    needs: [left, right],
    compute: (load) =>
      joinByDate(load(left), load(right), (a, b) => toPercent(combine(fromPercent(a), fromPercent(b)))),
  };
}

function difference(left: string, right: string): Derivation {
  return {
    needs: [left, right],
    compute: (load) => joinByDate(load(left), load(right), (a, b) => withoutNoise(a - b)),
  };
}

function twelveMonthRates(index: readonly Observation[]): Observation[] {
  return joinByDate(index, index, (now, before) => toPercent(compoundAnnualRate(before, now, 1)), -12);
}

function monthsOf({ first, last }: DaySpan): DaySpan[] {
  return [{ first: startOfMonth(first), last: startOfMonth(last) }];
}

/** For a series that sets each month against another. */
function alsoMonthsLater(months: number): Derivation["daysRestingOn"] {
  return (days) => [days, { first: addMonths(days.first, months), last: addMonths(days.last, months) }];
}

function twelveMonthChange(index: string): Derivation {
  return { needs: [index], compute: (load) => twelveMonthRates(load(index)), daysRestingOn: alsoMonthsLater(12) };
}

function fullMonthMeans(load: Load, id: string, bundled: readonly Day[]): Observation[] {
  return summarise(describeSeries(id), withoutLoneDays(load(id), bundled), "monthly").flatMap(
    ({ start, mean, partial }) => (partial ? [] : [{ date: start, value: mean }]),
  );
}

/** BLS's index, lengthened back to 1871 with Shiller's, which is on the same base. */
function longPriceIndex(load: Load): Observation[] {
  return US_PRICE_INDEX.series.flatMap(load);
}

/** A later one outranks an earlier one, and the mean of a month's own days outranks both. */
const PUBLISHED_MEANS = ["us-shiller-10y", "us-monthly-10y"];

function longYield(load: Load, store: Snapshot): Observation[] {
  const months = byDate([
    ...PUBLISHED_MEANS.flatMap(load),
    ...fullMonthMeans(load, "us-par-10y", store.bundledDays("us-par-10y")),
  ]);
  return [...months].map(([date, value]) => ({ date, value })).sort((a, b) => (a.date < b.date ? -1 : 1));
}

function bundledMonths(load: Load, bundledDaysOf: (id: string) => readonly Day[]): Day[] {
  const fromDailyYields = byDate(fullMonthMeans(load, "us-par-10y", bundledDaysOf("us-par-10y")));
  return PUBLISHED_MEANS.flatMap(bundledDaysOf).filter((month) => !fromDailyYields.has(month));
}

function realizedReturn(load: Load): Observation[] {
  const index = longPriceIndex(load);
  const nextTenYears = joinByDate(index, index, (now, later) => toPercent(compoundAnnualRate(now, later, 10)), 120);
  return joinByDate(load("us-long-10y"), nextTenYears, (quoted, inflation) =>
    toPercent(realRate(fromPercent(quoted), fromPercent(inflation))),
  );
}

function zeroHistory(store: Snapshot, years: number): Observation[] {
  const { curve, quotation } = MARKETS.us;
  // Walked side by side as columns, which take half the room of observations.
  const columns = storedTenors(store, curve).map((tenor) => ({
    ...tenor,
    ...store.cached(`columns ${tenor.series}`, () => store.columns(tenor.series)),
    next: 0,
  }));
  const days = new Set<Day>();
  for (const { dates } of columns) for (const date of dates) days.add(date);

  return [...days].sort().flatMap((date) => {
    const quotes = columns
      .filter(({ dates, next }) => dates[next] === date)
      .map((column) => ({ years: column.years, rate: fromPercent(itemAt(column.values, column.next++)) }));
    if (isOutside(quotes, years)) return [];
    const needed = quotes.slice(0, partitionPoint(quotes, (quote) => quote.years < years) + 1);
    const { discount } = linearBootstrap(needed, quotation.couponsPerYear);
    return [{ date, value: toPercent(zeroRate(discount, years, "continuous")) }];
  });
}

/** A zero rate is bootstrapped from every tenor up to the first that reaches its term. */
function zeroRates(tenor: string, years: number): Derivation {
  return {
    needs: [`us-par-${tenor}`],
    inputs(store) {
      const tenors = storedTenors(store, MARKETS.us.curve).filter((each) => each.years >= Math.min(years, 0.5));
      return tenors.slice(0, partitionPoint(tenors, (each) => each.years < years) + 1).map(({ series }) => series);
    },
    compute: (_load, store) => zeroHistory(store, years),
  };
}

const NAMED = new Map<string, Derivation>([
  ["us-breakeven-5y5y", ofTwoRates("us-breakeven-5y", "us-breakeven-10y", fiveYearForwardBreakeven)],
  ["us-spread-2y-10y", difference("us-par-10y", "us-par-2y")],
  ["us-spread-3m-10y", difference("us-par-10y", "us-par-3m")],
  ["us-cpi-yoy", twelveMonthChange("us-cpi")],
  ["us-core-cpi-yoy", twelveMonthChange("us-core-cpi")],
  [
    "us-long-inflation",
    {
      ...twelveMonthChange("us-cpi"),
      compute: (load) => twelveMonthRates(longPriceIndex(load)),
      bundled: (_load, daysOf) => US_PRICE_INDEX.series.flatMap(daysOf),
    },
  ],
  [
    "us-long-10y",
    { needs: [], inputs: () => ["us-par-10y"], daysRestingOn: monthsOf, compute: longYield, bundled: bundledMonths },
  ],
  ["us-expost-10y", ofTwoRates("us-long-10y", "us-long-inflation", realRate)],
  [
    "us-realized-10y",
    {
      needs: ["us-cpi"],
      inputs: () => ["us-long-10y", "us-cpi"],
      daysRestingOn: alsoMonthsLater(-120),
      compute: realizedReturn,
      bundled: (_load, daysOf) => ["us-long-10y", "us-cpi"].flatMap(daysOf),
    },
  ],
  [
    "us-recession-probability",
    {
      needs: ["us-spread-3m-10y"],
      daysRestingOn: monthsOf,
      compute: (load, store) =>
        fullMonthMeans(load, "us-spread-3m-10y", store.bundledDays("us-par-10y")).map(({ date, value }) => ({
          date,
          value: toPercent(recessionProbability(fromPercent(value))),
        })),
    },
  ],
]);

/** How a series is computed; nothing for one that is stored. */
export function derivationOf(id: string): Derivation | undefined {
  const { family, tenor = "", years = 0 } = splitTenor(id) ?? {};
  const market = /^(us|ca|au)-breakeven$/.exec(family ?? "")?.[1];
  if (market) return difference(`${market}-par-${tenor}`, `${market}-real-${tenor}`);
  if (family === "us-zero") return zeroRates(tenor, years);
  return NAMED.get(id) ?? COMPOUNDED_DERIVATIONS.get(id);
}
