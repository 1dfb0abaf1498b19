import type { Day } from "@/lib/finance/days";
import { partitionPoint, itemAt } from "@/lib/core/arrays";
import type { Snapshot } from "@/lib/store/reader";
import type { SeriesInMemory } from "@/lib/store/series-in-memory";

/** The same store, with days looked up in whole series that it keeps. For a caller that needs those series anyway. */
export function fromMemory(store: Snapshot): Snapshot {
  const loaded = new Map<string, SeriesInMemory>();
  function seriesOf(id: string): SeriesInMemory {
    const known = loaded.get(id);
    if (known) return known;
    const series = store.cached(`in memory ${id}`, () => store.inMemory(id));
    loaded.set(id, series);
    return series;
  }
  /** The place of the last day that is not after `date`, or -1. */
  const placeOf = ({ dates }: SeriesInMemory, date: Day): number => partitionPoint(dates, (day) => day <= date) - 1;
  return {
    ...store,
    observations(id) {
      const { dates, values } = seriesOf(id);
      return values.map((value, at) => ({ date: itemAt(dates, at), value }));
    },
    dayOnOrBefore(ids, date) {
      let latest = "";
      for (const id of ids) {
        const series = seriesOf(id);
        const day = series.dates[placeOf(series, date)] ?? "";
        if (day > latest) latest = day;
        if (latest === date) break;
      }
      return latest || undefined;
    },
    dayAfter: (ids, date) =>
      ids
        .map(seriesOf)
        .map((series) => series.dates[placeOf(series, date) + 1])
        .sort()[0],
    valuesOn: (ids, date) =>
      ids
        .map(seriesOf)
        .map((series) => {
          const at = placeOf(series, date);
          return series.dates[at] === date ? series.valueAt(at) : undefined;
        })
        .filter((value) => value !== undefined),
  };
}

/** For thousands of questions at once, each about another day, so that no day's curve is worth keeping. */
export function forManyDays(store: Snapshot): Snapshot {
  return { ...fromMemory(store), once: (_key, compute) => compute() };
}
