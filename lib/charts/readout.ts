import { partitionPoint } from "@/lib/core/arrays";
import type { ChartLine, ChartSpec } from "./chart-spec";

const PERIOD_IN_DAYS = { daily: 5, monthly: 31, annual: 366 } as const;

/** The line's own point nearest to x. Nothing inside a gap or beyond its ends: a readout never invents a value. */
export function pointNear(
  spec: ChartSpec,
  { points, period }: ChartLine,
  x: number,
): readonly [number, number] | undefined {
  const count = partitionPoint(points, ([at]) => at <= x);
  const [beforeX, before] = points[count - 1] ?? [-Infinity, null];
  const [afterX, after] = points[count] ?? [Infinity, null];
  if (period === "step") return before !== null && (x === beforeX || after !== null) ? [x, before] : undefined;
  const isWithinPeriod = x === beforeX || (period !== undefined && x - beforeX < PERIOD_IN_DAYS[period]);
  if (before !== null && isWithinPeriod) return [beforeX, before];
  if (before === null || after === null || spec.x.kind === "category") return undefined;
  return x - beforeX <= afterX - x ? [beforeX, before] : [afterX, after];
}
