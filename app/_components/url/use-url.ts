import { useSearchParams } from "next/navigation";
import { useMemo, useSyncExternalStore } from "react";
import { recordOf } from "@/lib/core/arrays";
import type { TextParameters } from "@/lib/parameters/text";
import { currentQuery, subscribeToQuery } from "./page-url";

/** A parameter that is repeated counts as one list, as it does on the server. */
export function parametersOf(query: string): TextParameters {
  const search = new URLSearchParams(query);
  return recordOf([...search.keys()], (name) => search.getAll(name).join());
}

export function useQuery(): string {
  const loaded = useSearchParams().toString();
  return useSyncExternalStore(subscribeToQuery, currentQuery, () => undefined) ?? loaded;
}

/** The page's parameters with every change so far, though Next and the server may not have seen them yet. */
export function useUrl(): TextParameters {
  const query = useQuery();
  return useMemo(() => parametersOf(query), [query]);
}
