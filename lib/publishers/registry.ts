import { bcb } from "./bcb";
import { bis } from "./bis";
import { bls } from "./bls";
import { boc } from "./boc";
import { boe } from "./boe";
import { boeCurves } from "./boe-curves";
import { boj } from "./boj";
import { bundesbank } from "./bundesbank";
import { cleveland } from "./cleveland";
import { ecb } from "./ecb";
import type { Feed } from "./feed";
import { fiscalData } from "./fiscal-data";
import { frb } from "./frb";
import { fred } from "./fred";
import { mof } from "./mof";
import { nyfed } from "./nyfed";
import { oecd } from "./oecd";
import { ons } from "./ons";
import type { Publisher, Source } from "./publisher";
import { rba } from "./rba";
import { shiller } from "./shiller";
import { tesouro } from "./tesouro";
import { treasury } from "./treasury";

/** Every id, series, schedule and notice follows from this list. */
export const PUBLISHERS: readonly Publisher[] = [
  treasury,
  fiscalData,
  bls,
  frb,
  nyfed,
  cleveland,
  ecb,
  bundesbank,
  boe,
  boeCurves,
  ons,
  mof,
  boj,
  bcb,
  tesouro,
  boc,
  rba,
  oecd,
  bis,
  shiller,
  fred,
];

export interface RegisteredSource extends Source {
  readonly publisher: Publisher;
}

export const SOURCES: readonly RegisteredSource[] = PUBLISHERS.flatMap((publisher) =>
  (publisher.sources ?? []).map((source) => ({ ...source, publisher })),
);
export const SOURCE_IDS = SOURCES.map(({ id }) => id);

export function sourceNamed(id: string): RegisteredSource {
  const source = SOURCES.find((each) => each.id === id);
  if (!source) throw new RangeError(`There is no source ${id}`);
  return source;
}

/** A series' provider is a source, or a publisher that reaches the store only through the starter. */
export type Provider = Pick<RegisteredSource, "publisher" | "page" | "maxAge" | "until">;

/** The sources, and the publishers whose figures come by none. In a map, since every figure of every answer asks. */
const PROVIDERS = new Map<string, Provider>([
  ...SOURCES.map((source) => [source.id, source] as const),
  ...PUBLISHERS.flatMap((publisher) =>
    publisher.page ? [[publisher.id, { publisher, page: publisher.page }] as const] : [],
  ),
]);

export function providerNamed(id: string): Provider {
  return PROVIDERS.get(id) ?? sourceNamed(id);
}

export async function feedsOf({ id, publisher }: RegisteredSource): Promise<readonly Feed[]> {
  return (await publisher.formats?.())?.feeds?.[id] ?? [];
}

export function isRetired({ retiresAfterMissingDays = Infinity }: Source, missingDays: number): boolean {
  return missingDays >= retiresAfterMissingDays;
}
