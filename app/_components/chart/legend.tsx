import type { ReactNode } from "react";
import type { ChartLine } from "@/lib/charts/chart-spec";
import { colourOf, DASHES } from "./layout";

export function Swatch({ line: { tone, style = "solid" } }: { line: Pick<ChartLine, "tone" | "style"> }): ReactNode {
  return (
    <svg width="16" height="10" aria-hidden className="inline shrink-0">
      <path
        d="M0 5h16"
        stroke={colourOf(tone)}
        strokeWidth={style === "bars" ? 9 : 2.5}
        strokeDasharray={DASHES[style]}
      />
    </svg>
  );
}

export function Legend({ lines, className }: { lines: readonly ChartLine[]; className: string }): ReactNode {
  return (
    <ul className={`note mb-1 flex flex-wrap gap-x-4 gap-y-0.5 ${className}`}>
      {lines.map((line) => (
        <li key={line.label} className="flex items-center gap-1.5">
          <Swatch line={line} />
          {line.label}
        </li>
      ))}
    </ul>
  );
}
