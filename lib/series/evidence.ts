import { z } from "zod";
import type { Day } from "@/lib/finance/days";
import { type Provider, providerNamed } from "@/lib/publishers/registry";
import type { StoredValue } from "@/lib/store/records";
import { describeSeries, providerOn } from "./describe";

export const evidenceSchema = z.object({
  series: z.string(),
  date: z.string(),
  value: z.number(),
  source: z.string(),
  publisher: z.string(),
  page: z.string().describe("Where the publisher shows this figure."),
  origin: z.enum(["publisher", "imported", "bundled"]).describe("How it reached this store."),
  retrievedAt: z.string().nullable().describe("When it was fetched or imported. Null for a bundled figure."),
  revisedFrom: z.number().nullable().describe("The value that this one replaced, if any."),
  jumpedFrom: z
    .number()
    .nullable()
    .describe("The series' value before this one, while this one is flagged as a lone jump."),
});
export type Evidence = z.infer<typeof evidenceSchema>;

export const ORIGIN_NAMES = { publisher: "publisher", import: "imported", starter: "bundled" } as const;

/** Where a person can see a provider's figures of a day. */
export function pageOn({ page }: Provider, date: Day): string {
  return page.replace("{month}", date.slice(0, 4) + date.slice(5, 7));
}

export function evidenceOf(stored: StoredValue): Evidence {
  const { series, date, value, origin, retrievedAt, revisedFrom, jumpedFrom } = stored;
  const source = providerOn(describeSeries(series), date);
  const provider = providerNamed(source);
  return {
    series,
    date,
    value,
    source,
    publisher: provider.publisher.name,
    page: pageOn(provider, date),
    origin: ORIGIN_NAMES[origin],
    retrievedAt: origin === "starter" ? null : retrievedAt,
    revisedFrom,
    jumpedFrom,
  };
}
