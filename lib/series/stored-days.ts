import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { splitTenor, type Tenor } from "@/lib/catalog/tenors";
import { addDays, type Day } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";

export interface StoredTenor extends Tenor {
  readonly series: string;
}

/** The tenors that the store has ever held for a family, shortest first. */
export function storedTenors(store: Snapshot, family: string): StoredTenor[] {
  return store.cached(`tenors ${family}`, () =>
    store
      .seriesIds()
      .flatMap((series) => {
        const tenor = splitTenor(series);
        return tenor?.family === family ? [{ ...tenor, series }] : [];
      })
      .sort((a, b) => a.years - b.years),
  );
}

export const AFTER_ALL_DAYS: Day = "9999-12-31";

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

/** History is of published figures, so a term between tenors shows the nearest one. */
export function nearestTenor(store: Snapshot, family: string, years: number): StoredTenor | undefined {
  return storedTenors(store, family).toSorted((a, b) => Math.abs(a.years - years) - Math.abs(b.years - years))[0];
}

export function curveSeries(store: Snapshot, market: MarketId): string[] {
  return storedTenors(store, MARKETS[market].curve).map(({ series }) => series);
}

/** The first and the last day that every group has. */
export function commonSpan(store: Snapshot, groups: SeriesGroups): [Day, Day] | undefined {
  const [first, last] = [commonDayAfter(store, groups, ""), commonDayOnOrBefore(store, groups, AFTER_ALL_DAYS)];
  return first && last ? [first, last] : undefined;
}
