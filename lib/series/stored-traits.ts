import type { SeriesTraits } from "@/lib/catalog/series-info";
import { splitTenor } from "@/lib/catalog/tenors";
import { PUBLISHERS } from "@/lib/publishers/registry";
import { formatTenor } from "@/lib/text/format";

const FAMILIES = new Map(PUBLISHERS.flatMap(({ families = {} }) => Object.entries(families)));
export const PUBLISHED_SINGLES = new Map(PUBLISHERS.flatMap(({ series = {} }) => Object.entries(series)));

/** What its publisher's entry says of a series. Nothing for one that is derived or unknown. */
export function storedTraits(id: string): SeriesTraits | undefined {
  const parts = splitTenor(id);
  return (
    PUBLISHED_SINGLES.get(id) ??
    (parts && FAMILIES.get(parts.family)?.(formatTenor(parts.years), parts.years)) ??
    PUBLISHERS.map((publisher) => publisher.seriesNamed?.(id)).find(Boolean)
  );
}
