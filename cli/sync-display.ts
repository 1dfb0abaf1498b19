import { MultiBar, Presets, type SingleBar } from "cli-progress";
import type { SourceProgress } from "@/jobs/sync/progress";
import { commandName } from "@/lib/runtime/command-name";
import { describeMissingSpans } from "@/lib/series/sources/missing-spans";
import type { Reader } from "@/lib/store/reader";
import { formatNumber } from "@/lib/text/format";
import { describeWarning, jumpWarnings } from "@/lib/warnings/warning";
import { say } from "./output";

export interface SyncDisplay {
  readonly onProgress: (progress: SourceProgress) => void;
  readonly finish: () => void;
}

const MAX_JUMPS_NAMED = 3;

/** What a source lacks, in a sentence or two. */
function missingSpansOf(reader: Reader, id: string): string {
  return describeMissingSpans(reader.read((store) => store.missingSpans()).filter(({ source }) => source === id));
}

/** Makes a function that says which figures have been flagged since. */
function newJumpReporter(reader: Reader): () => void {
  const warnings = (): string[] => reader.read((store) => jumpWarnings(store.jumps()).map(describeWarning));
  const known = new Set(warnings());
  return () => {
    const added = warnings().filter((warning) => !known.has(warning));
    if (added.length <= MAX_JUMPS_NAMED) added.forEach(say);
    else say(`${added.length} figures jumped on their own, and may be wrong. "${commandName()} status" lists them.`);
  };
}

function outcome({ source, added, changed, withdrawn, error, deferred }: SourceProgress, reader: Reader): string {
  const hasChanges = added + changed + withdrawn > 0;
  const withdrawals = withdrawn > 0 ? `, ${formatNumber(withdrawn, 0)} withdrawn` : "";
  const counts = `${formatNumber(added, 0)} new, ${formatNumber(changed, 0)} changed${withdrawals}`;
  if (error) return `${source}: failed. ${error}${hasChanges ? ` Stored all the same: ${counts}.` : ""}`;
  const rest = deferred ? "The rest waits, to spare the publisher's daily quota." : missingSpansOf(reader, source);
  return `${source}: ${hasChanges ? counts : "nothing new"}${rest && `. ${rest}`}`;
}

export function plainLines(reader: Reader): SyncDisplay {
  return {
    onProgress(progress) {
      if (progress.done) say(outcome(progress, reader));
    },
    finish: newJumpReporter(reader),
  };
}

export function progressBars(reader: Reader): SyncDisplay {
  const display = new MultiBar(
    { format: "{source} {bar} {value}/{total}", barsize: 30, clearOnComplete: true },
    Presets.shades_grey,
  );
  const bars = new Map<string, SingleBar>();
  const outcomes: string[] = [];
  const reportNewJumps = newJumpReporter(reader);
  return {
    onProgress(progress) {
      const bar =
        bars.get(progress.source) ?? display.create(progress.planned, 0, { source: progress.source.padEnd(14) });
      bars.set(progress.source, bar);
      bar.update(progress.fetched);
      if (progress.done) outcomes.push(outcome(progress, reader));
    },
    finish() {
      display.stop();
      outcomes.forEach(say);
      reportNewJumps();
    },
  };
}
