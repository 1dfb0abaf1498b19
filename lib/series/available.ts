import { z } from "zod";
import { DEFAULT_MARKET, MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { splitTenor } from "@/lib/catalog/tenors";
import { unique } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import { FREQUENCIES, isByDay } from "@/lib/text/format";
import { DERIVED_FAMILIES, derivedSeries, storedInputs } from "./derived";
import { findSeries, SINGLE_SERIES_IDS } from "./describe";
import { loadSeries } from "./load";
import { commonSpan, storedTenors } from "./stored-days";

export const seriesEntrySchema = z.object({
  id: z.string(),
  title: z.string(),
  group: z.string(),
  market: z.enum(MARKET_IDS),
  unit: z.string(),
  frequency: z.enum(FREQUENCIES).describe("A step, such as a policy rate, holds until it is changed."),
  derived: z.boolean().describe("Computed from other series, not published."),
  first: z.string(),
  last: z.string(),
});

export type SeriesEntry = z.infer<typeof seriesEntrySchema>;

/** Daily series are long, so their ends are found in the index and they are not computed just to be listed. */
function extentOf(store: Snapshot, { id, frequency }: SeriesInfo): (Day | undefined)[] {
  const derived = derivedSeries(id);
  if (!isByDay(frequency) || derived?.daysRestingOn)
    return [loadSeries(store, id)[0]?.date, loadSeries(store, id).at(-1)?.date];
  return commonSpan(store, derived?.requires?.(store) ?? storedInputs(store, id).map((input) => [input])) ?? [];
}

function lengthOf(id: string): number {
  return splitTenor(id)?.years ?? Number(/-(\d+)w-/.exec(id)?.[1] ?? 1000);
}

/** Those that the list may hold, whether or not they have values. */
export function knownSeries(store: Snapshot): readonly string[] {
  return store.cached("known series", () => {
    const tenorsOf = (family: string, as = family): string[] =>
      storedTenors(store, family).map(({ tenor }) => `${as}-${tenor}`);
    const { curve, realCurve = "" } = MARKETS[DEFAULT_MARKET];
    const derived = [...DERIVED_FAMILIES].flatMap(([name, family]) => tenorsOf(family.tenorsOf, name));
    const stored = store
      .seriesIds()
      .filter((id) => !SINGLE_SERIES_IDS.includes(id))
      .sort((a, b) => lengthOf(a) - lengthOf(b));
    return unique([...tenorsOf(curve), ...tenorsOf(realCurve), ...derived, ...stored, ...SINGLE_SERIES_IDS]);
  });
}

/** Nothing for a series that is not listed, or has no value. */
export function seriesEntry(store: Snapshot, id: string): SeriesEntry | undefined {
  const info = findSeries(id);
  const [first, last] = info && !info.isHidden ? extentOf(store, info) : [];
  if (!info || !first || !last) return undefined;
  const { title, group, market, unit, frequency } = info;
  return { id, title, group, market, unit, frequency, derived: derivedSeries(id) !== undefined, first, last };
}

/** Every series that has a value, the US first, and within a group by tenor. */
export function availableSeries(store: Snapshot): readonly SeriesEntry[] {
  return store.cached("series list", () =>
    knownSeries(store)
      .flatMap((id) => seriesEntry(store, id) ?? [])
      .sort((a, b) => MARKET_IDS.indexOf(a.market) - MARKET_IDS.indexOf(b.market)),
  );
}
