import { z } from "zod";
import { FAILURE_KINDS } from "@/lib/core/failure-kinds";
import type { Day } from "@/lib/finance/days";

export interface Observation {
  readonly date: Day;
  readonly value: number;
}

export interface SeriesDay {
  readonly series: string;
  readonly date: Day;
}

/** From the lowest rank to the highest: a later one replaces an earlier one's value, never the reverse. */
export const ORIGINS = ["starter", "import", "publisher"] as const;
export type Origin = (typeof ORIGINS)[number];

const instant = z.string();

export const storedValue = z.object({
  series: z.string(),
  date: z.string(),
  value: z.number(),
  origin: z.enum(ORIGINS),
  address: z.string(),
  retrievedAt: instant,
  /** The value that this one replaced, unless that came from the starter. */
  revisedFrom: z.number().nullable(),
  /** The value before it, while it is flagged as a lone jump. */
  jumpedFrom: z.number().nullable(),
});
export type StoredValue = z.infer<typeof storedValue>;

export const revisionRecord = z.object({
  series: z.string(),
  date: z.string(),
  oldValue: z.number(),
  newValue: z.number().nullable().describe("Null if the publisher withdrew the value."),
  revisedAt: instant,
});
export type RevisionRecord = z.infer<typeof revisionRecord>;

export const jumpRecord = z.object({
  series: z.string(),
  date: z.string(),
  value: z.number(),
  jumpedFrom: z.number().describe("The series' value before it."),
});
export type JumpRecord = z.infer<typeof jumpRecord>;

export const sourceRecord = z.object({
  id: z.string(),
  latestDate: z.string().nullable(),
  startedAt: instant.nullable(),
  lastSuccess: instant.nullable(),
  lastFailure: instant.nullable(),
  error: z.string().nullable(),
  errorKind: z.enum(FAILURE_KINDS).nullable(),
  missingDays: z.number(),
  yearsDone: z.number(),
  yearsPlanned: z.number(),
});
export type SourceRecord = z.infer<typeof sourceRecord>;

export const missingSpanRecord = z.object({
  source: z.string(),
  series: z.array(z.string()),
  from: z.string(),
  to: z.string(),
  confirmed: z.boolean().describe("False until the publisher has been asked a second time."),
});
export type MissingSpanRecord = z.infer<typeof missingSpanRecord>;
