"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { useEffect, useTransition, type ReactNode } from "react";
import { unique } from "@/lib/lists";
import type { Parameters } from "@/lib/text/typed";
import { latestUrl } from "./use-url-state";

interface FollowsUrlProps {
  /** The parameters for which the server drew the page. */
  state: Parameters;
  /** Only those named in `state` need the server. */
  isPartial?: boolean;
  children: ReactNode;
}

/** Next drops or mangles some names on their way to a page, which would then be asked for without end. */
function isOurs(name: string): boolean {
  return /^(?!nxt)[a-z]+$/i.test(name) && !(name in Object.prototype);
}

/**
 * Asks the server again for as long as the page was drawn for another URL than the present one, and dims it meanwhile.
 * So it does not matter which replies were dropped or overtaken, nor whether a control or Back changed the URL.
 */
export function FollowsUrl({ state, isPartial, children }: FollowsUrlProps): ReactNode {
  const [router, search] = [useRouter(), useSearchParams()];
  const drawn = new Map(Object.entries(state));
  const names = unique([...drawn.keys(), ...(isPartial ? [] : search.keys())]);
  const isBehind = names.filter(isOurs).some((name) => search.getAll(name).join() !== (drawn.get(name) ?? ""));
  const [isAsking, ask] = useTransition();
  useEffect(() => {
    if (isBehind && !isAsking) ask(() => router.replace(latestUrl(), { scroll: false }));
  }, [router, isBehind, isAsking]);
  return (
    <div aria-busy={isBehind} className="contents">
      {children}
    </div>
  );
}
