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

/** Of each June and December before a day, as far back as the policy rate goes. */
function halfYearEnds(store: Snapshot, policySeries: string, before: Day): Day[] {
  const first = loadSeries(store, policySeries)[0]?.date ?? before;
  return range(yearOf(before) - YEARS_BACK, yearOf(before))
    .flatMap((year) => [dayOf(year, 6, 30), dayOf(year, 12, 31)])
    .filter((end) => end >= first && end < before);
}

/** That of a half-year's last curve, if it had short tenors: any other path is mostly our own straight line. */
function pathAt(store: Snapshot, { id }: Market, end: Day): Path | undefined {
  return store.cached(`path ${id} ${end}`, () => {
    const date = commonDayOnOrBefore(store, seriesNeededFor(store, id, "forward"), end);
    if (!date || daysBetween(date, end) >= 7) return { path: undefined };
    const path = optional(() => answerPath(store, { market: id, date }));
    return { path: path && pricedInAYear(path) !== undefined ? path : undefined };
  }).path;
}

/** Oldest first. */
export function pastPaths(store: Snapshot, market: Market, policySeries: string, before: Day): Path[] {
  return halfYearEnds(store, policySeries, before).flatMap((end) => pathAt(store, market, end) ?? []);
}

/** Every dashboard asks this, so it fits no more curves than it takes to tell. */
export function hasPastPaths(store: Snapshot, market: Market, policySeries: string, before: Day): boolean {
  let count = 0;
  for (const end of halfYearEnds(store, policySeries, before).reverse()) {
    if (pathAt(store, market, end)) count++;
    if (count === MIN_PATHS) return true;
  }
  return false;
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
