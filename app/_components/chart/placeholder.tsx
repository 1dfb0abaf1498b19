import type { ReactNode } from "react";

/** Stands where a chart's drawing will be. */
export function Placeholder({ text = "Drawing the chart…" }: { text?: string }): ReactNode {
  return <p className="note grid h-full place-items-center">{text}</p>;
}
