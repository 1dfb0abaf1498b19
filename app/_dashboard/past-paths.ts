// What the curve priced on many past days, to set against what the central bank then did.
import type { Market } from "@/lib/catalog/markets";
import { mean, range } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { addMonths, type Day, dayOf, daysBetween, yearOf } from "@/lib/finance/days";
import { answerPath, type Path } from "@/lib/rates/path";
import { seriesNeededFor } from "@/lib/rates/quotes";
import { loadSeries, newestOnOrBefore } from "@/lib/series/load";
import { commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { pricedInAYear } from "./outlook";

const YEARS_BACK = 25;
/** Fewer are no pattern. */
const MIN_PATHS = 4;

/** The last curve of each June and December before a day, as far back as the policy rate goes. */
function halfYearEnds(store: Snapshot, { id }: Market, policySeries: string, before: Day): Day[] {
  const needed = seriesNeededFor(store, id, "forward");
  const first = loadSeries(store, policySeries)[0]?.date ?? before;
  return range(yearOf(before) - YEARS_BACK, yearOf(before))
    .flatMap((year) => [dayOf(year, 6, 30), dayOf(year, 12, 31)])
    .filter((end) => end >= first && end < before)
    .flatMap((end) => {
      const last = store.cached(`last curve ${id} ${end}`, () => [commonDayOnOrBefore(store, needed, end)])[0];
      return last && daysBetween(last, end) < 7 ? last : [];
    });
}

/** Those whose curve had short tenors: any other path is mostly our own straight line. */
export function pastPaths(store: Snapshot, market: Market, policySeries: string, before: Day): Path[] {
  const paths = halfYearEnds(store, market, policySeries, before).flatMap((date) =>
    store.cached(`path ${market.id} ${date}`, () => {
      const path = optional(() => answerPath(store, { market: market.id, date }));
      return path && pricedInAYear(path) !== undefined ? [path] : [];
    }),
  );
  return paths.length < MIN_PATHS ? [] : paths;
}

/** What a path priced for a year later, and the policy rate on that day. */
export interface Outcome {
  readonly date: Day;
  readonly priced: number;
  readonly actual: number;
}

export function outcomesOf(store: Snapshot, paths: readonly Path[], policySeries: string): Outcome[] {
  return paths.flatMap((path) => {
    const date = addMonths(path.date, 12);
    const [priced, actual] = [pricedInAYear(path), newestOnOrBefore(store, policySeries, date)];
    return priced !== undefined && actual?.date === date ? { date, priced, actual: actual.value } : [];
  });
}

/** In percentage points, in either direction. */
export function meanMiss(outcomes: readonly Outcome[]): number {
  return mean(outcomes.map(({ priced, actual }) => Math.abs(priced - actual)));
}
