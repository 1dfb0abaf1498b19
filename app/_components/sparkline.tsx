import type { ReactNode } from "react";
import type { ChartLine, Tone } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/core/arrays";
import { colourOf } from "./chart/layout";

const [WIDTH, HEIGHT, EDGE] = [112, 40, 3];

export type SparkPaths = readonly [line: string, dots: string];

/** A null breaks the line, and a value on its own is a dot. */
export function sparkPaths({ points }: Pick<ChartLine, "points">, decimals = 1): SparkPaths | undefined {
  const values = points.map(([, value]) => value).filter((value) => value !== null);
  if (values.length < 2) return undefined;
  const [first, last] = [itemAt(points, 0)[0], itemAt(points, -1)[0]];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const scale = 10 ** decimals;
  const placed = (share: number, size: number): number =>
    Math.round((EDGE + (size - 2 * EDGE) * share) * scale) / scale;
  let [line, dots] = ["", ""];
  points.forEach(([at, value], index) => {
    if (value === null) return;
    const place = `${placed((at - first) / (last - first), WIDTH)} ${placed(1 - (value - low) / (high - low || 1), HEIGHT)}`;
    const starts = index === 0 || points[index - 1]?.[1] === null;
    line += (starts ? "M" : "L") + place;
    if (index === points.length - 1 || (starts && points[index + 1]?.[1] === null)) dots += `M${place}h0`;
  });
  return [line, dots];
}

export function Sparkline({
  paths: [line, dots],
  tone,
  className,
}: {
  paths: SparkPaths;
  tone: Tone;
  className: string;
}): ReactNode {
  return (
    <svg aria-hidden viewBox={`0 0 ${WIDTH} ${HEIGHT}`} className={`spark ${className}`} stroke={colourOf(tone)}>
      <path d={line} />
      <path d={dots} />
    </svg>
  );
}
