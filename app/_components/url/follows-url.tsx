"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { unique } from "@/lib/lists";
import type { Parameters } from "@/lib/text/typed";

interface FollowsUrlProps {
  /** The parameters for which the server drew the page. */
  state: Parameters;
  /** Only those named in `state` need the server. */
  isPartial?: boolean;
  children: ReactNode;
}

/**
 * Asks the server again for as long as the page was drawn for another URL than the present one, and dims it meanwhile.
 * So it does not matter which replies were dropped or overtaken, nor whether a control or Back changed the URL.
 */
export function FollowsUrl({ state, isPartial, children }: FollowsUrlProps): ReactNode {
  const [router, search] = [useRouter(), useSearchParams()];
  const drawn = new Map(Object.entries(state));
  const names = unique([...drawn.keys(), ...(isPartial ? [] : search.keys())]);
  const isBehind = names.some((name) => search.getAll(name).join() !== (drawn.get(name) ?? ""));
  useEffect(() => {
    if (isBehind) router.replace(location.href, { scroll: false });
  }, [router, isBehind, search, state]);
  return (
    <div aria-busy={isBehind} className="contents">
      {children}
    </div>
  );
}
