import { parseAsString, useQueryStates } from "nuqs";
import { useMemo } from "react";
import { recordOf } from "@/lib/lists";
import type { Parameters } from "@/lib/text/typed";

/** Null takes a parameter out. */
export type Changes = Readonly<Record<string, string | null>>;
export type HistoryStep = "push" | "replace";
export type ChangeUrl = (changes: Changes, history?: HistoryStep) => void;

/** Every control reads and writes the URL through this, at once and without the server. `FollowsUrl` does the rest. */
export function useUrlState(names: readonly string[]): [Parameters, ChangeUrl] {
  const key = names.join();
  const [url, setUrl] = useQueryStates(useMemo(() => recordOf(key.split(","), () => parseAsString), [key]));
  const state = useMemo(() => recordOf(Object.keys(url), (name) => url[name] ?? undefined), [url]);
  return [state, (changes, history = "push") => void setUrl(changes, { history })];
}
