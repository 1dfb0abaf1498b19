import type { ReactNode } from "react";

/** Stands where a chart's drawing will be. */
export function Placeholder(): ReactNode {
  return <p className="note grid h-full place-items-center">Drawing the chart…</p>;
}
