import pLimit from "p-limit";
import { isRetired, SOURCE_IDS, sourceNamed } from "@/lib/publishers/registry";
import type { Settings } from "@/lib/settings/environment";
import { type Database, withDatabase } from "@/lib/store/database";
import { SyncLedger } from "@/lib/store/sync-ledger";
import { type LockOptions, withWriteLock } from "@/lib/store/write-lock";
import { createHttpClient } from "../http/http-client";
import { awaitAll, type SyncContext } from "./context";
import type { SourceProgress } from "./progress";
import { syncSource } from "./source-sync";

export interface SyncOptions extends LockOptions {
  sources: readonly string[];
  full?: boolean;
  /** A scheduled sync spares quotas and leaves retired downloads alone. One run by hand tries everything. */
  scheduled?: boolean;
  now?: () => Date;
  onProgress?: (progress: SourceProgress) => void;
}

/** Gives nothing for a source that is retired. A source's failure is in its result; only a fault of the store throws. */
export type SyncOne = (source: string) => Promise<SourceProgress | undefined>;

async function syncUnlessRetired(id: string, database: Database, context: SyncContext): ReturnType<SyncOne> {
  const [source, ledger] = [sourceNamed(id), new SyncLedger(database, id)];
  if (context.scheduled && isRetired(source, (await ledger.lastOutcome()).missingDays)) return undefined;
  return syncSource(source, ledger, context);
}

/** Holds the write lock while `work` syncs what sources it will, side by side. */
export async function withSync<T>(
  settings: Settings,
  options: Omit<SyncOptions, "sources">,
  work: (syncOne: SyncOne) => Promise<T>,
): Promise<T> {
  const { full = false, scheduled = false, signal, onProgress, now = (): Date => new Date() } = options;
  const http = createHttpClient(settings, signal);
  const context: SyncContext = { settings, http, oneAtATime: pLimit(1), full, scheduled, signal, now, onProgress };
  try {
    return await withWriteLock(settings.dataFolder, options, () =>
      withDatabase(settings.dataFolder, (database) => work((id) => syncUnlessRetired(id, database, context))),
    );
  } finally {
    await http.close();
  }
}

/** Syncs all the sources at once. */
export async function runSync(settings: Settings, options: SyncOptions): Promise<SourceProgress[]> {
  const ids = SOURCE_IDS.filter((id) => options.sources.includes(id));
  const results = await withSync(settings, options, (syncOne) => awaitAll(ids.map(syncOne)));
  return results.filter((result) => result !== undefined);
}
