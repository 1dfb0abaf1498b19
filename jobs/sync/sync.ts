import pLimit from "p-limit";
import { isRetired, SOURCES } from "@/lib/publishers/list";
import type { Settings } from "@/lib/settings";
import { type Database, withDatabase } from "@/lib/store/database";
import { SyncLedger } from "@/lib/store/sync-ledger";
import { type LockOptions, withWriteLock } from "@/lib/store/write-lock";
import { createHttpClient } from "../http/http-client";
import { allEnded, type SyncContext } from "./context";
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

async function syncAll(ids: readonly string[], database: Database, context: SyncContext): Promise<SourceProgress[]> {
  const runs = SOURCES.filter(({ id }) => ids.includes(id)).map(async (source) => {
    const ledger = new SyncLedger(database, source.id);
    if (context.scheduled && isRetired(source, (await ledger.lastOutcome()).missingDays)) return [];
    return [await syncSource(source, ledger, context)];
  });
  return (await allEnded(runs)).flat();
}

/** Syncs all the sources at once. A source's failure is in its result; only a fault of the store throws. */
export async function runSync(settings: Settings, options: SyncOptions): Promise<SourceProgress[]> {
  const { full = false, scheduled = false, signal, now = (): Date => new Date() } = options;
  const http = createHttpClient(settings, signal);
  const report = (progress: SourceProgress): void => options.onProgress?.(progress);
  const context: SyncContext = { settings, http, oneAtATime: pLimit(1), full, scheduled, signal, now, report };
  try {
    return await withWriteLock(settings.dataFolder, options, () =>
      withDatabase(settings.dataFolder, (database) => syncAll(options.sources, database, context)),
    );
  } finally {
    await http.close();
  }
}
