import { partitionPoint } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import type { SeriesInMemory } from "@/lib/store/series-in-memory";
import { memoize } from "@/lib/core/memoize";

const FEW_ROWS = 1000;

/** The same store for thousands of days at once: it loads whole series, and keeps no day's curve. */
export function forManyDays(store: Snapshot): Snapshot {
  const seriesOf = memoize((id) => store.inMemory(id));
  /** The place of the last day that is not after `date`, or -1. */
  const placeOf = ({ dates }: SeriesInMemory, date: Day): number => partitionPoint(dates, (day) => day <= date) - 1;
  return {
    ...store,
    once: (_key, compute) => compute(),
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

export function forRows(store: Snapshot, rows: number): Snapshot {
  return rows > FEW_ROWS ? forManyDays(store) : store;
}
