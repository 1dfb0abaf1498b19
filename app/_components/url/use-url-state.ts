import { parseAsString, useQueryStates } from "nuqs";
import { useMemo } from "react";
import { recordOf } from "@/lib/lists";
import type { Parameters } from "@/lib/text/typed";

/** Null takes a parameter out. */
export type Changes = Readonly<Record<string, string | null>>;
export type HistoryStep = "push" | "replace";
export type ChangeUrl = (changes: Changes, history?: HistoryStep) => void;

let written: string | undefined;
if (typeof window !== "undefined") addEventListener("popstate", () => (written = undefined));

/** While Next draws one change after another, it puts each one's URL back, so `location` may be a keystroke behind. */
export function latestUrl(): string {
  return written ?? location.href;
}

/** Every control reads and writes the URL through this, at once and without the server. `FollowsUrl` does the rest. */
export function useUrlState(names: readonly string[]): [Parameters, ChangeUrl] {
  const key = names.join();
  const [url, setUrl] = useQueryStates(useMemo(() => recordOf(key.split(","), () => parseAsString), [key]));
  const state = useMemo(() => recordOf(Object.keys(url), (name) => url[name] ?? undefined), [url]);
  function change(changes: Changes, history: HistoryStep = "push"): void {
    // A second click on the same thing is no step for Back.
    if (Object.entries(changes).every(([name, text]) => (state[name] ?? null) === text)) return;
    void setUrl(changes, { history }).then(() => (written = location.href));
  }
  return [state, change];
}
