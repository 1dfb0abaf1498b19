import type { ReactNode } from "react";
import type { ChartLine, ChartPoint } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/lists";
import { colourOf } from "./chart/layout";

const [WIDTH, HEIGHT, EDGE] = [112, 40, 3];

/** Drawn on the server. A null breaks the line, and a value on its own is a dot. */
export function Sparkline({ line: { points, tone }, className }: { line: ChartLine; className: string }): ReactNode {
  const values = points.flatMap(([, value]) => value ?? []);
  if (values.length < 2) return null;
  const [first, last, low, high] = [
    itemAt(points, 0)[0],
    itemAt(points, -1)[0],
    Math.min(...values),
    Math.max(...values),
  ];
  const place = ([at, value]: ChartPoint): string =>
    [
      EDGE + ((WIDTH - 2 * EDGE) * (at - first)) / (last - first),
      HEIGHT - EDGE - ((HEIGHT - 2 * EDGE) * ((value ?? 0) - low)) / (high - low || 1),
    ]
      .map((each) => each.toFixed(1))
      .join(" ");
  const isBreak = (index: number): boolean => (points[index]?.[1] ?? null) === null;
  const path = points.map((point, index) => (isBreak(index) ? "" : `${isBreak(index - 1) ? "M" : "L"}${place(point)}`));
  const dots = points.filter(
    (_, index) => !isBreak(index) && isBreak(index + 1) && (isBreak(index - 1) || index === points.length - 1),
  );
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      className={className}
      fill="none"
      stroke={colourOf(tone)}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={path.join("")} strokeWidth={1.3} />
      <path d={dots.map((point) => `M${place(point)}h0`).join("")} strokeWidth={5} />
    </svg>
  );
}
