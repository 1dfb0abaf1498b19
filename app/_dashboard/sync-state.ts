import { type Freshness, siteFreshness } from "@/app/_components/site/freshness";
import type { Market } from "@/lib/catalog/markets";
import { commandName } from "@/lib/runtime/command-name";
import { describeSeries } from "@/lib/series/describe";
import { historyProgress, type SourceStatus, sourceStatuses } from "@/lib/series/sources/status";
import type { Snapshot } from "@/lib/store/reader";

export interface SyncState {
  readonly progress: SourceStatus["progress"];
  readonly age: Freshness;
  readonly isSyncing: boolean;
  readonly command: string;
  /** Of the market's curve. */
  readonly source?: SourceStatus;
}

/** Nothing once the market has its own figures and no history is on its way. */
export function syncState(store: Snapshot, market: Market): SyncState | undefined {
  const [progress, { markets, syncing }] = [historyProgress(store), siteFreshness(store)];
  const age = markets[market.id];
  if (!progress && age !== "bundled" && age !== "none") return undefined;
  const [provider] = describeSeries(`${market.curve}-10y`).providers;
  return {
    progress,
    age,
    isSyncing: syncing,
    command: commandName(),
    source: sourceStatuses(store).find(({ id }) => id === provider),
  };
}
