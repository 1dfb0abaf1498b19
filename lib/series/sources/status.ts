import { z } from "zod";
import { latestOf, sum } from "@/lib/core/arrays";
import { FAILURE_KINDS } from "@/lib/core/failure-kinds";
import { isRetired, SOURCE_IDS, SOURCES } from "@/lib/publishers/registry";
import { utcDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import { jumpRecord, missingSpanRecord, revisionRecord, type SourceRecord } from "@/lib/store/records";
import { isOverdue } from "../quality/overdue";
import { announcedSchedule, type Crash } from "./schedule-state";

const REVISIONS_SHOWN = 50;
const INTERRUPTED = "The last sync was stopped before it finished. The next one goes on from there.";

const sourceStatus = z.object({
  id: z.enum(SOURCE_IDS),
  title: z.string(),
  publisher: z.string(),
  latestDate: z.string().nullable().describe("The newest day that a sync has brought."),
  lastSuccess: z.string().nullable(),
  lastFailure: z.string().nullable(),
  error: z.string().nullable().describe("Null after a success."),
  errorKind: z.enum(FAILURE_KINDS).nullable(),
  stale: z.boolean(),
  syncing: z.boolean(),
  retired: z.boolean().describe("The publisher has withdrawn the download, and the schedule no longer asks for it."),
  nextRun: z.string().nullable(),
  progress: z
    .object({ done: z.number(), planned: z.number() })
    .nullable()
    .describe("While it syncs, in years of a feed."),
  gaps: z
    .array(missingSpanRecord.omit({ source: true }))
    .describe("Spans within a series' life for which the publisher sent nothing."),
});
export type SourceStatus = z.infer<typeof sourceStatus>;

export const statusSchema = z.object({
  sources: z.array(sourceStatus),
  revisions: z.array(revisionRecord).describe(`The latest ${REVISIONS_SHOWN}.`),
  jumps: z.array(jumpRecord).describe("Figures that jumped on their own and may be wrong, newest first."),
});
export type Status = z.infer<typeof statusSchema>;

export function describeState({ retired, syncing, error, latestDate, stale }: SourceStatus): string {
  if (retired) return "Retired";
  if (syncing) return "Syncing";
  if (error) return "Failed";
  if (latestDate === null) return "Not synced yet";
  return stale ? "Overdue" : "Up to date";
}

/** A record stays started if its sync is killed, so the lock has the last word. */
function isRunning(store: Snapshot, records: readonly SourceRecord[]): boolean {
  return records.some(({ startedAt }) => startedAt !== null) && store.isSyncing();
}

function eventsOf({ startedAt, lastSuccess, lastFailure }: Partial<SourceRecord>): string[] {
  return [startedAt, lastSuccess, lastFailure].filter((instant) => typeof instant === "string");
}

/** A crash could not be written to the store, so it is laid over the record until a later sync has been. */
function afterCrash(record: Partial<SourceRecord>, crash: Crash | undefined): Partial<SourceRecord> {
  if (!crash || eventsOf(record).some((event) => event > crash.at)) return record;
  return { ...record, startedAt: null, lastFailure: crash.at, error: crash.message, errorKind: "failed" };
}

export function sourceStatuses(store: Snapshot): SourceStatus[] {
  const [records, gaps] = [store.sources(), store.missingSpans()];
  const isSyncing = isRunning(store, records);
  return SOURCES.map((source) => {
    const { id, title, publisher, maxAge } = source;
    const plan = announcedSchedule()?.sources[id];
    const record = afterCrash(records.find((each) => each.id === id) ?? {}, plan?.crash);
    const { latestDate = null, startedAt = null, yearsDone = 0, yearsPlanned = 0 } = record;
    const syncing = startedAt !== null && isSyncing;
    const wasInterrupted = startedAt !== null && !isSyncing;
    const retired = isRetired(source, record.missingDays ?? 0);
    return {
      id,
      title,
      publisher: publisher.name,
      latestDate,
      lastSuccess: record.lastSuccess ?? null,
      lastFailure: record.lastFailure ?? null,
      error: record.error ?? (wasInterrupted ? INTERRUPTED : null),
      errorKind: record.errorKind ?? (wasInterrupted ? "failed" : null),
      stale: !retired && (latestDate === null || isOverdue(maxAge, latestDate, store.now)),
      syncing,
      retired,
      // A run that is due waits only for the source's own sync to end.
      nextRun: retired || !plan ? null : new Date(Math.max(plan.dueAt, store.now.getTime())).toISOString(),
      progress: syncing ? { done: yearsDone, planned: yearsPlanned } : null,
      gaps: gaps.flatMap(({ source: owner, ...gap }) => (owner === id ? [gap] : [])),
    };
  });
}

/** A routine sync asks for no more years than this of any source. */
const ROUTINE_YEARS = 8;

/** How far the sources that are fetching their history have come. Nothing if none is. */
export function historyProgress(store: Snapshot): SourceStatus["progress"] {
  const fetching = store.sources().filter(({ yearsPlanned }) => yearsPlanned > ROUTINE_YEARS);
  if (!isRunning(store, fetching)) return null;
  const planned = sum(fetching.map(({ yearsPlanned }) => yearsPlanned));
  // A source that has ended counts as done, even if it gave up, so that the share never falls back.
  const left = sum(
    fetching.map(({ startedAt, yearsDone, yearsPlanned }) => (startedAt ? yearsPlanned - yearsDone : 0)),
  );
  return { done: planned - left, planned };
}

export function answerStatus(store: Snapshot): Status {
  return { sources: sourceStatuses(store), revisions: store.revisions(REVISIONS_SHOWN), jumps: store.jumps() };
}

export function isSyncUnderWay(store: Snapshot): boolean {
  return announcedSchedule()?.isBusy || isRunning(store, store.sources());
}

/** Changes whenever anything that a page shows may have: the data, a source's state, or the hour. */
export function stateToken(store: Snapshot): string {
  const records = store.sources();
  const crashes = Object.values(announcedSchedule()?.sources ?? {}).flatMap((plan) => plan?.crash?.at ?? []);
  const lastEvent = latestOf([...records.flatMap(eventsOf), ...crashes]);
  const unfinished = records.filter(({ startedAt }) => startedAt !== null).length;
  const done = sum(records.map(({ yearsDone }) => yearsDone));
  const hour = `${utcDay(store.now)}T${store.now.getUTCHours()}`;
  return [store.version(), lastEvent, unfinished, done, isSyncUnderWay(store), hour].join(" ");
}
