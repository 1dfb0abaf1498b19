import { unique } from "@/lib/lists";
import { newestCurve } from "@/lib/rates/curve";
import { sourceStatuses } from "@/lib/series/sources/status";
import type { Snapshot } from "@/lib/store/reader";

/** The sources behind the dashboard's figures. Trouble at any other is no news there. */
const SHOWN: Readonly<Partial<Record<string, string>>> = {
  "treasury-par": "The Treasury",
  "treasury-real": "The Treasury",
  "bls-cpi": "BLS",
  nyfed: "The New York Fed",
};

/** What a reader of the dashboard should know about the age and origin of its figures. Empty when all is well. */
export function freshnessMessages(store: Snapshot): string[] {
  const sources = sourceStatuses(store).filter(({ id }) => SHOWN[id]);
  const curve = newestCurve(store);
  const isBundled = curve?.inputs.some(({ origin }) => origin === "bundled") ?? false;
  const isFirstSync = sources.some(({ syncing, error }) => syncing && !error) && (isBundled || !curve);
  const failures = sources.flatMap(({ id, errorKind }) =>
    errorKind ? [`${SHOWN[id]}${errorKind === "unreachable" ? " could not be reached" : "'s last sync failed"}.`] : [],
  );
  return unique([
    !curve && "The store has no Treasury curve yet.",
    isBundled &&
      `These are the bundled figures of ${curve?.date}${curve?.stale ? ", and newer ones are overdue" : ""}.`,
    !isBundled && curve?.stale && `The newest Treasury curve is from ${curve.date}. A newer one is overdue.`,
    isFirstSync && "A sync is running, and its figures will appear here by themselves.",
    ...failures,
  ]).filter((message) => typeof message === "string");
}
