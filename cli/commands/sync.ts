import { runSync } from "@/jobs/sync/sync";
import { commandName } from "@/lib/command-name";
import { describeGaps } from "@/lib/series/sources/gap-text";
import { jumpWarnings } from "@/lib/text/jump-warnings";
import { collectGarbageSooner, yieldToPages } from "../footprint";
import { EXIT, say, sayWaiting } from "../output";
import { stopSignal } from "../stop-signal";
import { plainLines, progressBars } from "../sync-display";
import { withStore } from "../with-store";

const MOST_DOUBTS_NAMED = 3;

function sayDoubts(doubts: readonly string[]): void {
  if (doubts.length <= MOST_DOUBTS_NAMED) doubts.forEach(say);
  else say(`${doubts.length} figures jumped on their own, and may be wrong. "${commandName()} status" lists them.`);
}

export async function sync(
  named: string[],
  { full, scheduled }: { full?: boolean; scheduled?: boolean },
): Promise<void> {
  collectGarbageSooner();
  yieldToPages();
  const signal = stopSignal();
  await withStore("write", async (reader, settings) => {
    const gapsOf = (id: string): string =>
      describeGaps(reader.read((store) => store.gaps()).filter(({ source }) => source === id));
    const display = process.stderr.isTTY && !scheduled ? progressBars(gapsOf) : plainLines(gapsOf);
    const doubts = (): string[] => reader.read((store) => jumpWarnings(store.jumps()));
    const known = new Set(doubts());
    try {
      const results = await runSync(settings, {
        sources: named.length > 0 ? named : settings.sources,
        full,
        scheduled,
        signal,
        onWait: sayWaiting,
        onProgress: (progress) => display.update(progress),
      });
      if (results.some(({ error }) => error)) process.exitCode = EXIT.failure;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      display.finish();
    }
    sayDoubts(doubts().filter((doubt) => !known.has(doubt)));
  });
}
