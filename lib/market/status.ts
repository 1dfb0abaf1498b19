import { z } from "zod";
import { FAILURE_KINDS, isRetired, SOURCE_IDS, SOURCES } from "../catalog/sources";
import type { Snapshot } from "../store/reader";
import { revisionRecord } from "../store/records";
import { nextRunOf } from "./next-run";
import { isOverdue } from "./staleness";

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
});
export type SourceStatus = z.infer<typeof sourceStatus>;

export const statusReply = z.object({
  sources: z.array(sourceStatus),
  revisions: z.array(revisionRecord).describe(`The latest ${REVISIONS_SHOWN}.`),
});
export type Status = z.infer<typeof statusReply>;

export function describeState({ retired, syncing, error, latestDate, stale }: SourceStatus): string {
  if (retired) return "Retired";
  if (syncing) return "Syncing";
  if (error) return "Failed";
  if (latestDate === null) return "Not synced yet";
  return stale ? "Overdue" : "Up to date";
}

export function sourceStatuses(store: Snapshot): SourceStatus[] {
  const records = store.sources();
  const isSyncing = records.some(({ startedAt }) => startedAt !== null) && store.isSyncing();
  return SOURCE_IDS.map((id) => {
    const { title, publisher, patience } = SOURCES[id];
    const {
      latestDate = null,
      lastSuccess = null,
      lastFailure = null,
      error = null,
      errorKind = null,
      startedAt = null,
      missingDays = 0,
    } = records.find((record) => record.id === id) ?? {};
    const wasInterrupted = startedAt !== null && !isSyncing;
    const retired = isRetired(id, missingDays);
    return {
      id,
      title,
      publisher: publisher.name,
      latestDate,
      lastSuccess,
      lastFailure,
      error: error ?? (wasInterrupted ? INTERRUPTED : null),
      errorKind: errorKind ?? (wasInterrupted ? "failed" : null),
      stale: !retired && (latestDate === null || isOverdue(patience, latestDate, store.now)),
      syncing: startedAt !== null && isSyncing,
      retired,
      nextRun: retired ? null : (nextRunOf(id)?.toISOString() ?? null),
    };
  });
}

export function answerStatus(store: Snapshot): Status {
  return { sources: sourceStatuses(store), revisions: store.revisions(REVISIONS_SHOWN) };
}

/** Changes whenever anything that a page shows may have: the data, a source's state, or the hour. */
export function stateToken(store: Snapshot): string {
  const records = store.sources();
  const lastEvent = records
    .flatMap(({ startedAt, lastSuccess, lastFailure }) => [startedAt ?? "", lastSuccess ?? "", lastFailure ?? ""])
    .sort()
    .at(-1);
  const unfinished = records.filter(({ startedAt }) => startedAt !== null).length;
  return [
    store.version(),
    lastEvent,
    unfinished,
    unfinished > 0 && store.isSyncing(),
    store.now.toISOString().slice(0, 13),
  ].join(" ");
}
