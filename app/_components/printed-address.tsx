"use client";

import type { ReactNode } from "react";
import { useIsHydrated } from "./use-is-hydrated";

/** On paper a link is its whole address. Only the browser knows by what name it reached this server. */
export function PrintedAddress({ path }: { path: string }): ReactNode {
  const origin = useIsHydrated() ? location.origin : "";
  return <p className="note wrap-anywhere not-print:hidden">From riskfree: {origin + path}</p>;
}
