import { LRUCache } from "lru-cache";
import { differenceId, splitDifference } from "@/lib/catalog/difference-ids";
import { MARKETS } from "@/lib/catalog/markets";
import { isInPercent, type SeriesInfo } from "@/lib/catalog/series-info";
import { itemAt, unique } from "@/lib/core/arrays";
import { quoted, unavailable } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { MAX_TEXT_LENGTH } from "@/lib/parameters/text";
import { FRED_IDS, NEAREST_TO_FRED_IDS } from "@/lib/publishers/fred/ids";
import { type Provider, providerNamed } from "@/lib/publishers/registry";
import { formatList } from "@/lib/text/format";
import { DERIVED_SERIES, traitsOf } from "./derived";
import { USUAL_SPREADS, withShorterTenorFirst } from "./derived/spreads";
import { PUBLISHED_SINGLES } from "./stored-traits";

export const SINGLE_SERIES_IDS: readonly string[] = [
  ...USUAL_SPREADS,
  ...DERIVED_SERIES.keys(),
  ...PUBLISHED_SINGLES.keys(),
];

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
  const sides = splitDifference(id.toLowerCase());
  if (sides) return differenceId(parseSeriesId(sides[0]), parseSeriesId(sides[1]));
  const own = withShorterTenorFirst(id.toLowerCase());
  return FRED_IDS.get(id.toUpperCase()) ?? EURO_POLICY_IDS.get(own) ?? (findSeries(own) ? own : id);
}

function whyUnknown(id: string): string {
  const unfit = splitDifference(id)
    ?.map(describeSeries)
    .find((side) => !isInPercent(side));
  if (unfit) return `A difference is of two series in percent, and the unit of ${unfit.id} is "${unfit.unit}".`;
  const nearest = NEAREST_TO_FRED_IDS.get(id.toUpperCase());
  const advice = nearest ? `The nearest to FRED's is ${nearest}.` : "/api/v1/series lists them all.";
  return `There is no series ${quoted(id, MAX_TEXT_LENGTH)}. ${advice}`;
}

export function describeSeries(id: string): SeriesInfo {
  const info = findSeries(id);
  if (!info) throw unavailable(whyUnknown(id));
  return info;
}

/** Who published a stored series' value for that day. */
export function providerOn({ providers }: SeriesInfo, date: Day): string {
  return providers.find((id) => date <= (providerNamed(id).until ?? "")) ?? itemAt(providers, 0);
}

/** Whose figures these series hold, from a day on. */
export function providersFrom(series: readonly SeriesInfo[], from: Day): Provider[] {
  const providers = series.flatMap((info) => info.providers).map(providerNamed);
  return providers.filter(({ until = from }) => from <= until);
}

export function creditFor(series: readonly SeriesInfo[], from: Day = ""): string {
  return formatList(unique(providersFrom(series, from).map(({ publisher }) => publisher.name)));
}
