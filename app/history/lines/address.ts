import { href, type TextParameters } from "@/lib/parameters/text";
import { MAX_POINTS } from "@/lib/series/history/answer";
import type { Snapshot } from "@/lib/store/reader";

/** What a small chart draws of each line. */
export const THINNED_POINTS = 420;

/** Where every point of these series is, with `from`, `date`, `frequency` and `aggregate` as in `range`. */
export function allPointsAddress(
  store: Snapshot,
  ids: readonly string[],
  { to = "", ...range }: TextParameters,
): string {
  const lines = ids.map((id) => `${id}:${to}`).join();
  return href("/history/lines", { lines, ...range, points: String(MAX_POINTS), version: String(store.version()) });
}
