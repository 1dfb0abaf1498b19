import type { Market } from "@/lib/catalog/markets";
import { invalid, unavailable } from "@/lib/core/refusal";
import { addDays, type Day, daysBetween } from "@/lib/finance/days";
import { latestDay, utcDay } from "@/lib/runtime/clock";
import {
  AFTER_ALL_DAYS,
  commonDayAfter,
  commonDayOnOrBefore,
  type SeriesGroups,
  storedTenors,
} from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";

/** How much older than the date asked for an observation may be. */
const MAX_AGE_IN_DAYS = { daily: 10, monthly: 62 } as const;

/** A day for which the store has a curve has come, whatever this machine's clock says. */
export function checkNotFuture(store: Snapshot, market: Market, date: Day): void {
  // Time zones are slow, and matter only for a day that has not begun in UTC.
  if (date <= utcDay(store.now) || date <= latestDay(store.now, market.timeZone)) return;
  const families = [market.curve, market.realCurve ?? [], Object.values(market.fitted ?? {})].flat();
  const ids = families.flatMap((family) => storedTenors(store, family).map(({ series }) => series));
  if (!store.dayAfter(ids, addDays(date, -1))) throw invalid(`${date} is in the future.`, "date");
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
  const maxAge = MAX_AGE_IN_DAYS[market.frequency];
  if (found !== undefined && (requested === undefined || daysBetween(found, requested) <= maxAge)) return found;

  const next = requested && commonDayAfter(store, groups, requested);
  if (!found && !next)
    throw unavailable(`The store has no ${what} for ${market.name} yet. Run a sync, or import a file.`);
  if (!found) throw unavailable(`No ${what} on or before ${requested}. The first is ${next}.`);
  throw unavailable(
    `No ${what} within ${maxAge} days before ${requested}. The nearest earlier one is ${found}${next ? `, and the next is ${next}` : ""}.`,
  );
}
