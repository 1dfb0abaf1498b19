import { MultiBar, Presets, type SingleBar } from "cli-progress";
import type { SourceProgress } from "@/jobs/sync/progress";
import { formatNumber } from "@/lib/text/format";
import { say } from "./output";

export interface SyncDisplay {
  update(progress: SourceProgress): void;
  finish(): void;
}

/** What a source lacks, in a sentence or two. */
type GapsOf = (source: string) => string;

function outcome({ source, added, changed, withdrawn, error, heldBack }: SourceProgress, gapsOf: GapsOf): string {
  const counts = `${formatNumber(added, 0)} new, ${formatNumber(changed, 0)} changed${withdrawn > 0 ? `, ${formatNumber(withdrawn, 0)} withdrawn` : ""}`;
  if (error)
    return `${source}: failed. ${error}${added + changed + withdrawn > 0 ? ` Stored all the same: ${counts}.` : ""}`;
  const rest = heldBack ? "The rest waits, to spare the publisher's daily quota." : gapsOf(source);
  return `${source}: ${added + changed + withdrawn > 0 ? counts : "nothing new"}${rest && `. ${rest}`}`;
}

export function plainLines(gapsOf: GapsOf): SyncDisplay {
  return {
    update(progress) {
      if (progress.done) say(outcome(progress, gapsOf));
    },
    finish: () => undefined,
  };
}

export function progressBars(gapsOf: GapsOf): SyncDisplay {
  const display = new MultiBar(
    { format: "{source} {bar} {value}/{total}", barsize: 30, clearOnComplete: true },
    Presets.shades_grey,
  );
  const bars = new Map<string, SingleBar>();
  const outcomes: string[] = [];
  return {
    update(progress) {
      const bar =
        bars.get(progress.source) ?? display.create(progress.planned, 0, { source: progress.source.padEnd(14) });
      bars.set(progress.source, bar);
      bar.update(progress.fetched);
      if (progress.done) outcomes.push(outcome(progress, gapsOf));
    },
    finish() {
      display.stop();
      outcomes.forEach(say);
    },
  };
}
