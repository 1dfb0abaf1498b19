import { useEffect, useEffectEvent, useState } from "react";

type Outcome<T> = T | "failed";

interface Loaded<T> {
  readonly key: string;
  readonly value: Outcome<T>;
}

export async function fetchJson<T>(address: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return (await response.json()) as T;
}

/** Loads once for each `key`. Gives what came last, which is of an earlier key while the next is on its way. */
export function useLoaded<T>(
  key: string | undefined,
  load: (signal: AbortSignal) => Promise<T>,
): Loaded<T> | undefined {
  const [loaded, setLoaded] = useState<Loaded<T>>();
  const start = useEffectEvent(load);
  useEffect(() => {
    if (key === undefined) return;
    const stop = new AbortController();
    const keep = (value: Outcome<T>): void => {
      if (!stop.signal.aborted) setLoaded({ key, value });
    };
    start(stop.signal).then(keep, () => keep("failed"));
    return () => stop.abort();
  }, [key]);
  return loaded;
}

/** JSON from this server, once `address` is given, and again for each new `attempt`. Nothing while it is on its way. */
export function useFetched<T>(address: string | undefined, attempt = 0): Outcome<T> | undefined {
  const key = address && `${attempt} ${address}`;
  const loaded = useLoaded(key, (signal) => fetchJson<T>(address ?? "", signal));
  return loaded?.key === key ? loaded?.value : undefined;
}
