import { type Day, yearOf } from "@/lib/finance/days";
import { lengthInYears, LONGEST_TERM, tenorOf } from "@/lib/finance/terms";
import { itemAt, unique } from "@/lib/lists";
import { quoted, unavailable } from "@/lib/refusal";
import { formatList, formatTenor } from "@/lib/text/format";
import type { SeriesInfo, SeriesTraits } from "./series-info";
import { type ProviderId, publisherName } from "./sources";
import { billTraits, FIRST_TREASURY_YEAR, US_FAMILIES, US_SERIES } from "./us-series";
import { WORLD_FAMILIES, WORLD_SERIES } from "./world-series";

const FAMILIES = new Map(Object.entries({ ...US_FAMILIES, ...WORLD_FAMILIES }));
const SINGLES = new Map(Object.entries({ ...US_SERIES, ...WORLD_SERIES }));

export const SINGLE_SERIES_IDS: readonly string[] = [...SINGLES.keys()];

/** A value as a publisher gives it, in the publisher's unit. */
export interface SeriesValue {
  readonly series: string;
  readonly date: Day;
  readonly value: number;
}

export interface Tenor {
  readonly family: string;
  readonly tenor: string;
  readonly years: number;
}

export function tenorSeries(family: string, years: number): string {
  return `${family}-${tenorOf(years)}`;
}

/** `us-par-10y` taken apart; nothing for an id that does not end in a tenor in its one spelling. */
export function splitTenor(id: string): Tenor | undefined {
  const [, family, tenor = ""] = /^([a-z]{2}-[a-z]+)-([\d.]{1,8}[my])$/.exec(id) ?? [];
  const years = lengthInYears(tenor);
  return family && years && years <= LONGEST_TERM && tenorOf(years) === tenor ? { family, tenor, years } : undefined;
}

function traitsOf(id: string): SeriesTraits | undefined {
  const [, weeks, basis] = /^us-bill-([1-9]\d?)w-(discount|yield)$/.exec(id) ?? [];
  if (weeks && basis) return billTraits(weeks, basis);
  const parts = splitTenor(id);
  return SINGLES.get(id) ?? (parts && FAMILIES.get(parts.family)?.(formatTenor(parts.years), parts.years));
}

export function findSeries(id: string): SeriesInfo | undefined {
  const traits = traitsOf(id);
  return traits && { id, ...traits };
}

export function describeSeries(id: string): SeriesInfo {
  const info = findSeries(id);
  if (!info) throw unavailable(`There is no series ${quoted(id)}. /api/v1/series lists them all.`);
  return info;
}

/** Who published a stored series' value for that day. */
export function providerOn({ providers }: SeriesInfo, date: Day): ProviderId {
  return providers.includes("frb-h15") && yearOf(date) < FIRST_TREASURY_YEAR ? "frb-h15" : itemAt(providers, 0);
}

/** Whose figures these series hold, from a day on. */
export function creditFor(series: readonly SeriesInfo[], from: Day = ""): string {
  const providers = series.flatMap((info) => info.providers);
  const used = providers.filter((provider) => provider !== "frb-h15" || yearOf(from) < FIRST_TREASURY_YEAR);
  return formatList(unique(used.map(publisherName)));
}
