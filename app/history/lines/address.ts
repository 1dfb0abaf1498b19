import { href, type TextParameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";

/** More than any series has. */
export const EVERY_POINT = "100000";

/** Where the points of these series are, with `from`, `date`, `frequency`, `aggregate` and `points` as in `range`. */
export function linesAddress(store: Snapshot, ids: readonly string[], { to = "", ...range }: TextParameters): string {
  const lines = ids.map((id) => `${id}:${to}`).join();
  return href("/history/lines", { lines, ...range, version: String(store.version()) });
}
