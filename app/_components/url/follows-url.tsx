"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useTransition } from "react";
import type { TextParameters } from "@/lib/parameters/text";
import { useIsHydrated } from "../use-is-hydrated";
import { writtenUrl } from "./page-url";
import { parametersOf, useUrl } from "./use-url";

interface FollowsUrlProps {
  /** The parameters for which the server drew the page. */
  state: TextParameters;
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
  const differsFrom = (url: TextParameters): boolean =>
    Object.keys(isPartial ? state : { ...state, ...url }).some(
      (name) => isOurs(name) && (url[name] ?? "") !== (state[name] ?? ""),
    );
  const isStale = differsFrom(useUrl());
  // It asks only once Next has the URL too, since after Back Next may still hold the page that goes with it.
  const needsServer = differsFrom(parametersOf(useSearchParams().toString()));
  const router = useRouter();
  const [isAsking, ask] = useTransition();
  useEffect(() => {
    if (needsServer && !isAsking) ask(() => router.replace(writtenUrl(), { scroll: false }));
  }, [router, needsServer, isAsking]);
  // What is typed before the scripts have come would stand in its field beside an answer that does not use it.
  const isHydrated = useIsHydrated();
  return (
    <fieldset role="none" disabled={!isHydrated} className="contents">
      <div aria-busy={isStale} className="contents">
        {children}
      </div>
    </fieldset>
  );
}
