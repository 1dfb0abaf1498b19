import { once } from "node:events";
import { z } from "zod";
import { type SyncOne, withSync } from "@/jobs/sync/sync";
import { messageOf } from "@/lib/core/refusal";
import { SOURCE_IDS } from "@/lib/publishers/registry";
import { readSettings } from "@/lib/settings/environment";
import { explainStoreError, withoutPaths } from "@/lib/store/store-error";
import { say, sayWaiting } from "../output";
import { collectGarbageSooner, lowerPriority } from "../process-limits";
import { stopSignal } from "../stop-signal";
import { plainLines } from "../sync-display";
import type { SyncReport } from "../sync-process";
import { withStore } from "../with-store";

function report(message: SyncReport): void {
  if (process.connected) process.send?.(message, () => undefined);
}

/** Syncs each source that the server names, until the server lets go. */
export async function syncForServer(): Promise<void> {
  collectGarbageSooner();
  lowerPriority();
  const [signal, settings] = [stopSignal(), readSettings()];

  function reportCrash(error: unknown, source?: string): void {
    if (signal.aborted) return;
    say(`${source ?? "The sync"}: failed. ${messageOf(explainStoreError(error, settings.dataFolder))}`);
    report({ source, crash: withoutPaths(error, settings.dataFolder) });
  }

  async function syncOnRequest(syncOne: SyncOne): Promise<void> {
    let allEnded: Promise<unknown> = Promise.resolve();
    process.on("message", (message) => {
      const source = z.enum(SOURCE_IDS).parse(message);
      const ended = syncOne(source).then(
        () => report({ source }),
        (error: unknown) => reportCrash(error, source),
      );
      allEnded = Promise.all([allEnded, ended]);
    });
    process.channel?.ref();
    if (!signal.aborted) await once(signal, "abort");
    process.channel?.unref();
    await allEnded;
  }

  await withStore("write", (reader) => {
    const { onProgress, finish } = plainLines(reader);
    return withSync(settings, { scheduled: true, signal, onWait: sayWaiting, onProgress }, syncOnRequest).finally(
      finish,
    );
  }).catch(reportCrash);
}
