import { useEffect, useState } from "react";

type Outcome<T> = T | "failed";

async function fetchJson<T>(address: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return (await response.json()) as T;
}

/** JSON from this server, once `address` is given, and again for each new `attempt`. Nothing while it is on its way. */
export function useFetched<T>(address: string | undefined, attempt = 0): Outcome<T> | undefined {
  const [loaded, setLoaded] = useState<{ address: string; attempt: number; value: Outcome<T> }>();
  useEffect(() => {
    if (!address) return;
    const stop = new AbortController();
    const keep = (value: Outcome<T>): void => {
      if (!stop.signal.aborted) setLoaded({ address, attempt, value });
    };
    fetchJson<T>(address, stop.signal).then(keep, () => keep("failed"));
    return () => stop.abort();
  }, [address, attempt]);
  return loaded && loaded.address === address && loaded.attempt === attempt ? loaded.value : undefined;
}
