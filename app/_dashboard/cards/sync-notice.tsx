import type { ReactNode } from "react";
import type { SyncState } from "../sync-state";
import { capitalised, withArticle } from "@/lib/text/format";

/** Says once how the full history is coming along, or how to get it. */
export function SyncNotice({ progress, age, isSyncing, command, source }: SyncState): ReactNode {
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
    `${capitalised(withArticle(source.publisher))} ${source.errorKind === "unreachable" ? "could not be reached" : "sent nothing usable"}. `;
  return (
    <p role="status" className="note">
      {age === "bundled" && "These are the published figures that come with riskfree. "}
      {trouble}For today&apos;s rates and the daily history, run{" "}
      <code>
        {command} {trouble ? "doctor" : "sync"}
      </code>
      , or import the publisher&apos;s files. <a href="/status">See the status.</a>
    </p>
  );
}
