import type { ReactNode } from "react";
import { read } from "@/app/_server/store";
import { historyProgress } from "@/lib/series/sources/status";

/** Shown while a sync is bringing in more than the latest figures. */
export function SyncProgress(): ReactNode {
  const progress = read(historyProgress);
  if (!progress) return null;
  return (
    <label className="note flex flex-wrap items-center gap-x-3 gap-y-1 print:hidden">
      <span>
        Fetching the history: {Math.floor((100 * progress.done) / progress.planned)}%. Figures appear as they arrive.
      </span>
      <progress value={progress.done} max={progress.planned} className="meter min-w-40 flex-1" />
    </label>
  );
}
