import type { ChartPoint } from "../charts/chart-spec";
import { withoutNoise } from "../finance/units";
import { range } from "../lists";

/** A function at even steps, both ends included, for a chart. */
export function sampled(from: number, to: number, valueAt: (x: number) => number, steps = 24): ChartPoint[] {
  return range(0, steps).map((step) => {
    const x = withoutNoise(from + ((to - from) * step) / steps);
    return [x, valueAt(x)];
  });
}
