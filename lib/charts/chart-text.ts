import { groupBy, itemAt, unique } from "@/lib/core/arrays";
import { fromDayNumber } from "@/lib/finance/days";
import { formatExact, formatList, formatNumber, formatYears, writeDates, writePeriod } from "@/lib/text/format";
import type { ChartLine, ChartSpec } from "./chart-spec";
import { pointNear } from "./readout";
import { isWaterfall } from "./waterfall";

export function formatX({ x: axis }: ChartSpec, x: number, period: ChartLine["period"] = "daily"): string {
  if (axis.kind === "time") return writePeriod(fromDayNumber(x), period);
  if (axis.kind === "term") return formatYears(x);
  return axis.names?.[x] ?? formatExact(x, 2) + (axis.suffix ?? "");
}

export function formatY({ y: { decimals = 2, suffix = "" } }: ChartSpec, y: number): string {
  return formatNumber(y, decimals) + suffix;
}

/** Every x at which some line has a value, in order. */
export function stopsOf({ lines }: ChartSpec): number[] {
  const xs = lines.flatMap(({ points }) => points.flatMap(([x, y]) => (y === null ? [] : [x])));
  return unique(xs).sort((a, b) => a - b);
}

/** The chart's numbers: a row for each x, a cell for each line. */
export function chartRows(spec: ChartSpec): { x: number; values: (number | null)[] }[] {
  const readers = spec.lines.map((line): ((x: number) => number | null | undefined) => {
    if (line.period === "step") return (x) => pointNear(spec, line, x)?.[1];
    const byX = new Map(line.points);
    return (x) => byX.get(x);
  });
  return stopsOf(spec).map((x) => ({ x, values: readers.map((valueAt) => valueAt(x) ?? null) }));
}

/** Whose figures a chart shows, and which of them are bundled. */
export function describeSource({ source, lines }: ChartSpec): string {
  const bundledLines = lines.filter(({ bundled }) => bundled);
  const parts = [...groupBy(bundledLines, ({ bundled }) => bundled)].map(([which, group]) =>
    group.length === lines.length ? which : `${which} (${formatList(group.map(({ label }) => label))})`,
  );
  const bundled = parts.length > 0 && `Bundled with riskfree, not synced: ${parts.join("; ")}.`;
  return writeDates([source && `Source: ${source}.`, bundled].filter(Boolean).join(" "));
}

/** As a table or a CSV shows it: a waterfall's steps are one column. */
export function tabular(spec: ChartSpec): ChartSpec {
  if (!isWaterfall(spec)) return spec;
  return {
    ...spec,
    lines: [{ label: spec.y.label, tone: "slate", style: "bars", points: spec.lines.flatMap(({ points }) => points) }],
  };
}

/** The charts with other points, which are listed for their lines in order. */
export function withPoints(charts: readonly ChartSpec[], points: readonly ChartLine["points"][]): ChartSpec[] {
  const all = charts.flatMap(({ lines }) => lines);
  return charts.map((chart) => ({
    ...chart,
    lines: chart.lines.map((line) => ({ ...line, points: itemAt(points, all.indexOf(line)) })),
  }));
}
