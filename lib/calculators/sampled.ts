import type { ChartPoint } from "@/lib/charts/chart-spec";
import { withoutNoise } from "@/lib/finance/units";
import { range } from "@/lib/lists";

/** A function at even steps, both ends included, for a chart. */
export function sampled(from: number, to: number, valueAt: (x: number) => number, steps = 24): ChartPoint[] {
  return range(0, steps).map((step) => {
    const x = withoutNoise(from + ((to - from) * step) / steps);
    return [x, valueAt(x)];
  });
}
