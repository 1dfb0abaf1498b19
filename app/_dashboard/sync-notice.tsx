import type { ReactNode } from "react";
import { type Freshness, siteFreshness } from "@/app/_components/site/freshness";
import type { Market } from "@/lib/catalog/markets";
import { commandName } from "@/lib/runtime/command-name";
import { describeSeries } from "@/lib/series/describe";
import { historyProgress, sourceStatuses } from "@/lib/series/sources/status";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, withArticle } from "@/lib/text/format";

const UNSYNCED: readonly Freshness[] = ["bundled", "none"];

export function isAwaitingHistory(store: Snapshot, market: Market): boolean {
  return Boolean(historyProgress(store)) || UNSYNCED.includes(siteFreshness(store).markets[market.id]);
}

/** Says once how the full history is coming along, or how to get it. */
export function syncNotice(store: Snapshot, market: Market): ReactNode {
  const progress = historyProgress(store);
  const { markets, syncing } = siteFreshness(store);
  const [provider] = describeSeries(`${market.curve}-10y`).providers;
  const source = sourceStatuses(store).find(({ id }) => id === provider);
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
  if (!UNSYNCED.includes(markets[market.id]) || (syncing && !source?.error)) return null;
  const trouble =
    source?.error &&
    `${capitalised(withArticle(source.publisher))} ${source.errorKind === "unreachable" ? "could not be reached" : "sent nothing usable"}. `;
  return (
    <p role="status" className="note">
      {markets[market.id] === "bundled" && "These are the published figures that come with riskfree. "}
      {trouble}For today&apos;s rates and the daily history, run{" "}
      <code>
        {commandName()} {trouble ? "doctor" : "sync"}
      </code>
      , or import the publisher&apos;s files. <a href="/status">See the status.</a>
    </p>
  );
}
