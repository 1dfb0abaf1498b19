import { z } from "zod";
import { describeSeries, providerOn } from "@/lib/catalog/series";
import { publisherName, publisherPage } from "@/lib/catalog/sources";
import { unique } from "@/lib/lists";
import type { StoredValue } from "@/lib/store/records";
import { formatList } from "@/lib/text/format";

export const evidenceReply = z.object({
  series: z.string(),
  date: z.string(),
  value: z.number(),
  source: z.string(),
  publisher: z.string(),
  page: z.string().describe("Where the publisher shows this figure."),
  origin: z.enum(["publisher", "imported", "bundled"]).describe("How it reached this store."),
  retrievedAt: z.string().nullable().describe("When it was fetched or imported. Null for a bundled figure."),
  revisedFrom: z.number().nullable().describe("The value that this one replaced, if any."),
});
export type Evidence = z.infer<typeof evidenceReply>;

export const workingReply = z.object({ label: z.string(), formula: z.string() });

/** One step of a calculation, with its numbers put in. */
export type Working = z.infer<typeof workingReply>;

export const ORIGIN_NAMES = { publisher: "publisher", import: "imported", starter: "bundled" } as const;

export function evidenceOf({ series, date, value, origin, retrievedAt, revisedFrom }: StoredValue): Evidence {
  const source = providerOn(describeSeries(series), date);
  return {
    series,
    date,
    value,
    source,
    publisher: publisherName(source),
    page: publisherPage(source, date),
    origin: ORIGIN_NAMES[origin],
    retrievedAt: origin === "starter" ? null : retrievedAt,
    revisedFrom,
  };
}

/** "US Treasury", or "US Treasury (bundled)" for figures that no sync has confirmed. */
export function creditOf(inputs: readonly Evidence[]): string {
  const unsynced = unique(inputs.map(({ origin }) => origin).filter((origin) => origin !== "publisher"));
  return (
    formatList(unique(inputs.map(({ publisher }) => publisher))) +
    (unsynced.length > 0 ? ` (${formatList(unsynced)})` : "")
  );
}
