import type { ReactNode } from "react";
import type { ChartLine, ChartPoint, Tone } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/lists";
import { colourOf } from "./chart/layout";

const [WIDTH, HEIGHT, EDGE] = [112, 40, 3];

export type SparkPaths = readonly [line: string, dots: string];

/** A null breaks the line, and a value on its own is a dot. */
export function sparkPaths({ points }: Pick<ChartLine, "points">, decimals = 1): SparkPaths | undefined {
  const values = points.flatMap(([, value]) => value ?? []);
  if (values.length < 2) return undefined;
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
      .map((each) => Math.round(each * 10 ** decimals) / 10 ** decimals)
      .join(" ");
  const isBreak = (index: number): boolean => (points[index]?.[1] ?? null) === null;
  const path = points.map((point, index) => (isBreak(index) ? "" : `${isBreak(index - 1) ? "M" : "L"}${place(point)}`));
  const dots = points.filter(
    (_, index) => !isBreak(index) && isBreak(index + 1) && (isBreak(index - 1) || index === points.length - 1),
  );
  return [path.join(""), dots.map((point) => `M${place(point)}h0`).join("")];
}

export function Sparkline({ line, className }: { line: ChartLine; className: string }): ReactNode {
  const paths = sparkPaths(line);
  return paths && <SparkDrawing paths={paths} tone={line.tone} className={className} />;
}

export function SparkDrawing({
  paths: [line, dots],
  tone,
  className,
}: {
  paths: SparkPaths;
  tone: Tone;
  className: string;
}): ReactNode {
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
      <path d={line} strokeWidth={1.3} />
      <path d={dots} strokeWidth={5} />
    </svg>
  );
}
