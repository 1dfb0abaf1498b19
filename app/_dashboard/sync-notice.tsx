import type { ReactNode } from "react";
import { siteFreshness } from "@/app/_components/site/freshness";
import { read } from "@/app/_server/store";
import { describeSeries } from "@/lib/series/describe";
import { historyProgress, sourceStatuses } from "@/lib/series/sources/status";
import type { Focus } from "./overview";

/** Says once how the full history is coming along, or how to get it. */
export function SyncNotice({ focus: { market } }: { focus: Focus }): ReactNode {
  const { progress, freshness, source } = read((store) => {
    const [provider] = describeSeries(`${market.curve}-10y`).providers;
    return {
      progress: historyProgress(store),
      freshness: siteFreshness(store),
      source: sourceStatuses(store).find(({ id }) => id === provider),
    };
  });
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
  const age = freshness.markets[market.id];
  if ((age !== "bundled" && age !== "none") || (freshness.syncing && !source?.error)) return null;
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
