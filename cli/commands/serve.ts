import { once } from "node:events";
import { type Schedule, startSchedule, type Unfinished } from "@/jobs/schedule";
import { invalid, messageOf, quoted } from "@/lib/core/refusal";
import { announceSchedule } from "@/lib/series/sources/schedule-state";
import { type SourceStatus, sourceStatuses } from "@/lib/series/sources/status";
import { startWebServer } from "@/lib/server/web-server";
import type { Settings } from "@/lib/settings/environment";
import { storeFile } from "@/lib/store/connection";
import type { Reader } from "@/lib/store/reader";
import { replacementCheck } from "@/lib/store/replacement";
import { StoreError, withoutPaths } from "@/lib/store/store-error";
import { EXIT, print, say } from "../output";
import { collectGarbageSooner } from "../process-limits";
import { stopSignal } from "../stop-signal";
import { syncingInOwnProcess } from "../sync-process";
import { withStore } from "../with-store";

export interface ServeOptions {
  port: string;
  host: string;
  sync: boolean;
  dev?: boolean;
}

const REPLACEMENT_CHECK_MS = 1000;

function unfinished({ errorKind, retired, gaps }: SourceStatus): Unfinished | undefined {
  if (errorKind !== null) return errorKind === "quota" || retired ? undefined : "failure";
  return gaps.some(({ confirmed }) => !confirmed) ? "missing span" : undefined;
}

function keepInSync(reader: Reader, { sources, timeoutMs, dataFolder }: Settings, signal: AbortSignal): Schedule {
  return startSchedule({
    sources,
    firstRetryMs: timeoutMs,
    sync: syncingInOwnProcess(signal),
    unfinished(source) {
      try {
        const status = reader.read(sourceStatuses).find(({ id }) => id === source);
        return status && unfinished(status);
      } catch (error) {
        say(`The outcome of ${source} could not be read: ${messageOf(error)}`);
        throw new Error(withoutPaths(error, dataFolder), { cause: error });
      }
    },
    onChange: announceSchedule,
  });
}

/** Each thread has the old file open, and a sync would write to it, so starting afresh is the one safe course. */
function stopWhenReplaced(folder: string, stop: AbortController): () => boolean {
  const isReplaced = replacementCheck(folder);
  function check(): boolean {
    if (!isReplaced()) return false;
    stop.abort(
      new StoreError(`${storeFile(folder)} was replaced or removed, so the server has stopped. Start it again.`),
    );
    return true;
  }
  setInterval(check, REPLACEMENT_CHECK_MS).unref();
  return check;
}

export async function serve({ port, host, sync, dev = false }: ServeOptions): Promise<void> {
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw invalid(`${quoted(port)} is not a port. Use a number from 0 to 65535.`);
  collectGarbageSooner();
  const replaced = new AbortController();
  const signal = AbortSignal.any([stopSignal(), replaced.signal]);
  await withStore("write", async (reader, settings) => {
    const folder = settings.dataFolder;
    const isStoreReplaced = stopWhenReplaced(folder, replaced);
    const server = await startWebServer({ port: Number(port), host, dev, folder, reader, isStoreReplaced });
    const schedule = sync ? keepInSync(reader, settings, signal) : undefined;
    print(`riskfree is at ${server.address}\nData folder: ${folder}`);
    if (!signal.aborted) await once(signal, "abort");
    await Promise.all([schedule?.stop(), server.close()]);
  });
  say(replaced.signal.aborted ? messageOf(replaced.signal.reason) : "Stopped.");
  // In development Next keeps timers of its own, which would hold the process open.
  process.exit(replaced.signal.aborted ? EXIT.failure : 0);
}
