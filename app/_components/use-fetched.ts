import { useEffect, useState } from "react";

type Fetched<T> = T | "failed" | undefined;

/** JSON from one of the page's own routes, once `address` is given. Nothing while it is on its way. */
export function useFetched<T>(address: string | undefined): Fetched<T> {
  const [reply, setReply] = useState<{ address: string; value: T | "failed" }>();
  useEffect(() => {
    if (address === undefined) return;
    const stop = new AbortController();
    fetch(address, { signal: stop.signal })
      .then(async (response) => setReply({ address, value: response.ok ? ((await response.json()) as T) : "failed" }))
      .catch(() => stop.signal.aborted || setReply({ address, value: "failed" }));
    return () => stop.abort();
  }, [address]);
  return reply?.address === address ? reply?.value : undefined;
}
