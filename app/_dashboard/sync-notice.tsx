import type { ReactNode } from "react";
import { type Age, siteFreshness } from "@/app/_components/site/freshness";
import type { Market } from "@/lib/catalog/markets";
import { describeSeries } from "@/lib/series/describe";
import { historyProgress, type SourceStatus, sourceStatuses } from "@/lib/series/sources/status";
import type { Snapshot } from "@/lib/store/reader";

export interface SyncState {
  readonly progress: SourceStatus["progress"];
  readonly age: Age;
  readonly isSyncing: boolean;
  /** Of the market's curve. */
  readonly source?: SourceStatus;
}

/** Nothing once the market has its own figures and no history is on its way. */
export function syncState(store: Snapshot, market: Market): SyncState | undefined {
  const [progress, { markets, syncing }] = [historyProgress(store), siteFreshness(store)];
  const age = markets[market.id];
  if (!progress && age !== "bundled" && age !== "none") return undefined;
  const [provider] = describeSeries(`${market.curve}-10y`).providers;
  return { progress, age, isSyncing: syncing, source: sourceStatuses(store).find(({ id }) => id === provider) };
}

/** Says once how the full history is coming along, or how to get it. */
export function SyncNotice({ progress, age, isSyncing, source }: SyncState): ReactNode {
  if (progress && !source?.error) {
    return (
      <label className="note flex flex-wrap items-center gap-x-3 gap-y-1 print:hidden">
        <span>
          Fetching the history: {Math.floor((100 * progress.done) / progress.planned)}%. Figures appear as they arrive.
        </span>
        <progress value={progress.done} max={progress.planned} className="meter min-w-40 flex-1" />
      </label>
    );
  }
  if ((age !== "bundled" && age !== "none") || (isSyncing && !source?.error)) return null;
  const trouble =
    source?.error &&
    `The ${source.publisher} ${source.errorKind === "unreachable" ? "could not be reached" : "sent nothing usable"}. `;
  return (
    <p role="status" className="note">
      {age === "bundled" && "These are the published figures that come with riskfree. "}
      {trouble}For today&apos;s rates and the daily history, run <code>riskfree {trouble ? "doctor" : "sync"}</code>, or
      import the publisher&apos;s files. <a href="/status">See the status.</a>
    </p>
  );
}
