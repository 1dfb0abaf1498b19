import type { ReactNode } from "react";
import type { ChartPoint, Tone } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/core/arrays";
import { colourOf } from "./chart/layout";

const [WIDTH, HEIGHT, EDGE] = [112, 40, 3];

interface SparklineProps {
  points: readonly ChartPoint[];
  tone: Tone;
  className: string;
  /** Of its coordinates. */
  decimals?: number;
}

/** A null breaks the line, and a value on its own is a dot. */
export function Sparkline({ points, tone, className, decimals = 1 }: SparklineProps): ReactNode {
  const values = points.map(([, value]) => value).filter((value) => value !== null);
  if (values.length < 2) return null;
  const [first, last] = [itemAt(points, 0)[0], itemAt(points, -1)[0]];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const toPixels = (share: number, size: number): number =>
    Math.round((EDGE + (size - 2 * EDGE) * share) * 10 ** decimals) / 10 ** decimals;
  let [line, dots] = ["", ""];
  points.forEach(([at, value], index) => {
    if (value === null) return;
    const point = `${toPixels((at - first) / (last - first), WIDTH)} ${toPixels(1 - (value - low) / (high - low || 1), HEIGHT)}`;
    const starts = index === 0 || points[index - 1]?.[1] === null;
    line += (starts ? "M" : "L") + point;
    if (index === points.length - 1 || (starts && points[index + 1]?.[1] === null)) dots += `M${point}h0`;
  });
  return (
    <svg aria-hidden viewBox={`0 0 ${WIDTH} ${HEIGHT}`} className={`spark ${className}`} stroke={colourOf(tone)}>
      <path d={line} />
      <path d={dots} />
    </svg>
  );
}
