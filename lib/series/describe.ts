import { LRUCache } from "lru-cache";
import { MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo, SeriesTraits } from "@/lib/catalog/series-info";
import { splitTenor } from "@/lib/catalog/tenors";
import { itemAt, unique } from "@/lib/core/arrays";
import { quoted, unavailable } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { FRED_IDS } from "@/lib/publishers/fred/ids";
import { providerNamed, PUBLISHERS } from "@/lib/publishers/registry";
import { formatList, formatTenor } from "@/lib/text/format";
import { DERIVED_SERIES, derivedSeries } from "./derived";

const FAMILIES = new Map(PUBLISHERS.flatMap(({ families = {} }) => Object.entries(families)));
const SINGLES = new Map(PUBLISHERS.flatMap(({ series = {} }) => Object.entries(series)));

export const SINGLE_SERIES_IDS: readonly string[] = [...DERIVED_SERIES.keys(), ...SINGLES.keys()];

function traitsOf(id: string): SeriesTraits | undefined {
  const parts = splitTenor(id);
  const inFamily = parts && FAMILIES.get(parts.family)?.(formatTenor(parts.years), parts.years);
  return (
    derivedSeries(id) ??
    SINGLES.get(id) ??
    inFamily ??
    PUBLISHERS.map((publisher) => publisher.seriesNamed?.(id)).find(Boolean)
  );
}

/** Every figure of every answer is described, and a description never changes. */
const described = new LRUCache<string, SeriesInfo>({ max: 2000 });

export function findSeries(id: string): SeriesInfo | undefined {
  const known = described.get(id);
  const traits = known ? undefined : traitsOf(id);
  if (traits) described.set(id, { id, ...traits });
  return known ?? described.get(id);
}

const EURO_POLICY_IDS = new Map(
  Object.values(MARKETS).flatMap(({ id, currency }) => (currency === "EUR" ? [[`${id}-policy`, "ea-policy"]] : [])),
);

/** Our own id for one that a user typed, which may be FRED's, or a euro member's name for the ECB's rate. */
export function parseSeriesId(written: string): string {
  const id = written.trim();
  const known = FRED_IDS.get(id.toUpperCase()) ?? EURO_POLICY_IDS.get(id.toLowerCase());
  return known ?? (findSeries(id.toLowerCase()) ? id.toLowerCase() : id);
}

export function describeSeries(id: string): SeriesInfo {
  const info = findSeries(id);
  if (!info) throw unavailable(`There is no series ${quoted(id)}. /api/v1/series lists them all.`);
  return info;
}

/** Who published a stored series' value for that day. */
export function providerOn({ providers }: SeriesInfo, date: Day): string {
  return providers.find((id) => date <= (providerNamed(id).until ?? "")) ?? itemAt(providers, 0);
}

/** Whose figures these series hold, from a day on. */
export function creditFor(series: readonly SeriesInfo[], from: Day = ""): string {
  const providers = series.flatMap((info) => info.providers).map(providerNamed);
  return formatList(
    unique(providers.filter(({ until = from }) => from <= until).map(({ publisher }) => publisher.name)),
  );
}
