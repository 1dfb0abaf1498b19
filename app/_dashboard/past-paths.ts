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

const YEARS_BACK = 25;
/** Fewer are no pattern. */
const MIN_PATHS = 4;

/** The last curve of each June and December before a day, as far back as the policy rate goes. */
export function pastPathDays(store: Snapshot, { id }: Market, policySeries: string, before: Day): Day[] {
  const needed = seriesNeededFor(store, id, "forward");
  const first = loadSeries(store, policySeries)[0]?.date ?? before;
  const days = range(yearOf(before) - YEARS_BACK, yearOf(before))
    .flatMap((year) => [dayOf(year, 6, 30), dayOf(year, 12, 31)])
    .filter((end) => end >= first && end < before)
    .flatMap((end) => {
      const last = store.cached(`last curve ${id} ${end}`, () => [commonDayOnOrBefore(store, needed, end)])[0];
      return last && daysBetween(last, end) < 7 ? last : [];
    });
  return days.length < MIN_PATHS ? [] : days;
}

export function pastPaths(store: Snapshot, { id }: Market, days: readonly Day[]): Path[] {
  return days.flatMap((date) =>
    store.cached(`path ${id} ${date}`, () => [optional(() => answerPath(store, { market: id, date })) ?? []].flat()),
  );
}

/** What a path priced for a year later, and the policy rate on that day. */
export interface Outcome {
  readonly date: Day;
  readonly priced: number;
  readonly actual: number;
}

export function outcomesOf(store: Snapshot, paths: readonly Path[], policySeries: string): Outcome[] {
  return paths.flatMap(({ date: from, points }) => {
    const date = addMonths(from, 12);
    const [priced, actual] = [points.find(({ months }) => months === 12), newestOnOrBefore(store, policySeries, date)];
    return priced && actual?.date === date ? { date, priced: priced.value, actual: actual.value } : [];
  });
}

/** In percentage points, in either direction. */
export function meanMiss(outcomes: readonly Outcome[]): number {
  return mean(outcomes.map(({ priced, actual }) => Math.abs(priced - actual)));
}
