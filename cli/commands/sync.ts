import { runSync } from "@/jobs/sync/sync";
import { EXIT, sayWaiting } from "../output";
import { collectGarbageSooner, lowerPriority } from "../process-limits";
import { stopSignal } from "../stop-signal";
import { plainLines, progressBars } from "../sync-display";
import { withStore } from "../with-store";

export async function sync(
  named: string[],
  { full, scheduled }: { full?: boolean; scheduled?: boolean },
): Promise<void> {
  collectGarbageSooner();
  lowerPriority();
  const signal = stopSignal();
  await withStore("write", async (reader, settings) => {
    const sources = named.length > 0 ? named : settings.sources;
    const { onProgress, finish } = process.stderr.isTTY && !scheduled ? progressBars(reader) : plainLines(reader);
    try {
      const results = await runSync(settings, { sources, full, scheduled, signal, onWait: sayWaiting, onProgress });
      if (results.some(({ error }) => error)) process.exitCode = EXIT.failure;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      finish();
    }
  });
}
