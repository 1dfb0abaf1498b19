import type { Market } from "@/lib/catalog/markets";
import { SOURCES } from "@/lib/catalog/sources";
import { latestDay } from "@/lib/clock";
import { addDays, type Day, daysBetween } from "@/lib/finance/days";
import { invalid, unavailable } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";

export const AFTER_ALL_DAYS: Day = "9999-12-31";

/** How much older than the date asked for an observation may be. */
const REACH_IN_DAYS = { daily: 10, monthly: 62 } as const;

/** Each group is satisfied by a value of any one of its series. */
export type SeriesGroups = readonly (readonly string[])[];

export function commonDayOnOrBefore(store: Snapshot, groups: SeriesGroups, date: Day): Day | undefined {
  for (let candidate = date; ;) {
    const days = groups.map((group) => store.dayOnOrBefore(group, candidate));
    if (days.every((day) => day === days[0])) return days[0];
    const [earliest] = days.includes(undefined) ? [] : days.sort();
    if (earliest === undefined) return undefined;
    candidate = earliest;
  }
}

export function commonDayAfter(store: Snapshot, groups: SeriesGroups, date: Day): Day | undefined {
  for (let candidate = date; ;) {
    const days = groups.map((group) => store.dayAfter(group, candidate));
    if (days.every((day) => day === days[0])) return days[0];
    const latest = days.sort().at(-1); // undefined sorts last
    if (latest === undefined) return undefined;
    candidate = addDays(latest, -1);
  }
}

export function checkNotFuture(store: Snapshot, market: Market, date: Day): void {
  if (date > latestDay(store.now, SOURCES[market.source].publisher.timeZone))
    throw invalid(`${date} is in the future.`, "date");
}

/** The newest day on or before the date with data for every group. The data decide which days exist, not a calendar. */
export function dayToUse(
  store: Snapshot,
  market: Market,
  groups: SeriesGroups,
  requested: Day | undefined,
  what: string,
): Day {
  if (requested !== undefined) checkNotFuture(store, market, requested);
  const found = commonDayOnOrBefore(store, groups, requested ?? AFTER_ALL_DAYS);
  const reach = REACH_IN_DAYS[market.frequency];
  if (found !== undefined && (requested === undefined || daysBetween(found, requested) <= reach)) return found;

  const next = requested && commonDayAfter(store, groups, requested);
  if (!found && !next)
    throw unavailable(`The store has no ${what} for ${market.name} yet. Run a sync, or import a file.`);
  if (!found) throw unavailable(`No ${what} on or before ${requested}. The first is ${next}.`);
  throw unavailable(
    `No ${what} within ${reach} days before ${requested}. The nearest earlier one is ${found}${next ? `, and the next is ${next}` : ""}.`,
  );
}
