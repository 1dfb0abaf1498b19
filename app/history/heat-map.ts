import { z } from "zod";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { groupBy, itemAt, range, unique } from "@/lib/core/arrays";
import { addDays, type Day, daysBetween } from "@/lib/finance/days";
import { daySchema, marketSchema } from "@/lib/parameters/schemas";
import { describeSeries } from "@/lib/series/describe";
import { isGap } from "@/lib/series/history/gaps";
import { storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";

const MAX_COLUMNS = 180;

export const heatMapQuery = z.object({ market: marketSchema, from: daySchema, to: daySchema });

export interface HeatMap {
  /** Shortest first. */
  readonly tenors: readonly string[];
  /** Even steps of time. Each holds one real day's curve, not an average; null is a gap. */
  readonly columns: readonly ({ readonly date: Day; readonly values: readonly (number | null)[] } | null)[];
}

export function heatMap(store: Snapshot, market: MarketId, from: Day, to: Day): HeatMap | undefined {
  const all = storedTenors(store, MARKETS[market].curve);
  const ids = all.map(({ series }) => series);
  const [first, last] = [store.dayAfter(ids, addDays(from, -1)), store.dayOnOrBefore(ids, to)];
  if (!first || !last || first > last) return undefined;
  return store.cached(`heat map ${market} ${first} ${last}`, () => {
    const span = daysBetween(first, last);
    const steps = Math.min(MAX_COLUMNS - 1, span);
    const stepDays = span / Math.max(1, steps);
    const info = describeSeries(itemAt(ids, 0));
    const days = range(0, steps).map((step) => {
      const end = addDays(first, Math.round(step * stepDays));
      const date = store.dayOnOrBefore(ids, end) ?? first;
      const isInGap =
        date < end && daysBetween(date, end) >= stepDays && isGap(info, date, store.dayAfter(ids, date) ?? date);
      return isInGap ? null : { date, stored: store.valuesOn(ids, date) };
    });
    const seen = groupBy(
      days.flatMap((day) => day?.stored ?? []),
      ({ series }) => series,
    );
    // A tenor that most of the days lack would be a stripe across the map. The table and the CSV keep it.
    const most = Math.max(...[...seen.values()].map(({ length }) => length));
    const tenors = all.filter(({ series }) => 2 * (seen.get(series)?.length ?? 0) >= most);
    return {
      tenors: tenors.map(({ tenor }) => tenor),
      columns: days.map(
        (day) =>
          day && {
            date: day.date,
            values: tenors.map(({ series }) => day.stored.find((value) => value.series === series)?.value ?? null),
          },
      ),
    };
  });
}

/** What the map samples: every day of the range, oldest first. */
export interface CurveDays {
  readonly tenors: readonly string[];
  readonly rows: readonly (readonly [Day, ...(number | null)[]])[];
}

export function curveDays(store: Snapshot, market: MarketId, from: Day, to: Day): CurveDays {
  const columns = storedTenors(store, MARKETS[market].curve)
    .map(({ tenor, series }) => ({
      tenor,
      values: new Map(store.storedValues(series, { first: from, last: to }).map(({ date, value }) => [date, value])),
    }))
    .filter(({ values }) => values.size > 0);
  const dates = unique(columns.flatMap(({ values }) => [...values.keys()])).sort();
  return {
    tenors: columns.map(({ tenor }) => tenor),
    rows: dates.map((date) => [date, ...columns.map(({ values }) => values.get(date) ?? null)]),
  };
}
