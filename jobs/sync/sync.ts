import pLimit from "p-limit";
import { isRetired, type SourceId } from "@/lib/catalog/sources";
import type { Settings } from "@/lib/settings";
import { createHttpClient } from "@/lib/sources/http-client";
import { US_SOURCES, WORLD_SOURCES } from "@/lib/sources/registry";
import { withDatabase } from "@/lib/store/database";
import { SyncLedger } from "@/lib/store/sync-ledger";
import { type LockOptions, withWriteLock } from "@/lib/store/write-lock";
import type { SourceProgress } from "./progress";
import { SourceSync, type SyncContext } from "./source-sync";

/** The larger histories are each tens of megabytes once parsed, so few are held at once. */
const WORLD_SOURCES_AT_ONCE = 2;

export interface SyncOptions extends LockOptions {
  sources: readonly SourceId[];
  full?: boolean;
  /** A scheduled sync spares quotas and leaves retired downloads alone. One run by hand tries everything. */
  scheduled?: boolean;
  now?: () => Date;
  onProgress?: (progress: SourceProgress) => void;
}

/** Syncs the US sources, then the others. A source's failure is in its result; only a fault of the store throws. */
export function runSync(settings: Settings, options: SyncOptions): Promise<SourceProgress[]> {
  const context: SyncContext = {
    settings,
    http: createHttpClient(settings, options.signal),
    full: options.full ?? false,
    scheduled: options.scheduled ?? false,
    now: options.now ?? ((): Date => new Date()),
    report: (progress) => options.onProgress?.(progress),
  };

  return withWriteLock(settings.dataFolder, options, () =>
    withDatabase(settings.dataFolder, async (database) => {
      const results: SourceProgress[] = [];
      for (const [group, atOnce] of [
        [US_SOURCES, Infinity],
        [WORLD_SOURCES, WORLD_SOURCES_AT_ONCE],
      ] as const) {
        const limit = pLimit(atOnce);
        const runs = group
          .filter(({ id }) => options.sources.includes(id))
          .map((source) =>
            limit(async () => {
              const ledger = new SyncLedger(database, source.id);
              if (context.scheduled && isRetired(source.id, await ledger.missingDays())) return;
              results.push(await new SourceSync(source, ledger, context).run());
            }),
          );
        // Every source must have stopped writing before the lock is given up.
        await Promise.allSettled(runs);
        await Promise.all(runs);
      }
      return results;
    }),
  );
}
