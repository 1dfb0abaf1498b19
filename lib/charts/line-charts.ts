import { range } from "@/lib/core/arrays";
import { withoutNoise } from "@/lib/finance/units";
import { capitalised } from "@/lib/text/format";
import type { ChartLine, ChartPoint, ChartSpec, XAxis, YAxis } from "./chart-spec";

/** A function at even steps, both ends included, for a chart. */
export function sampled(from: number, to: number, valueAt: (x: number) => number, steps = 24): ChartPoint[] {
  return range(0, steps).map((step) => {
    const x = withoutNoise(from + ((to - from) * step) / steps);
    return [x, valueAt(x)];
  });
}

/** A chart of lines against a number, such as a price or a rate. */
export function numberChart(
  title: string,
  x: Omit<XAxis, "kind">,
  y: YAxis,
  lines: ChartLine[],
  marks?: ChartSpec["marks"],
): ChartSpec {
  return { title, x: { kind: "number", ...x }, y, lines, marks };
}

export const PERCENT_A_YEAR: YAxis = { label: "Percent a year", suffix: "%" };

export function unitAxis(unit: string): YAxis {
  return { label: capitalised(unit), suffix: /^percent\b/.test(unit) ? "%" : "" };
}

/** A chart of lines over days or months. */
export function timeChart(title: string, period: string, y: YAxis, lines: ChartLine[], source?: string): ChartSpec {
  return { title, source, x: { kind: "time", label: period }, y, lines };
}
