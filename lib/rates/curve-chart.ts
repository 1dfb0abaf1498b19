import type { ChartLine, ChartSpec, Tone } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { unique } from "@/lib/core/arrays";
import type { Snapshot } from "@/lib/store/reader";
import { formatList } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { type Curve, traceCurve } from "./curve";

const MAX_DAYS_NAMED = 4;

/** A curve for a chart, with a dot at each tenor: filled if published, hollow if derived. */
export function curveLine(store: Snapshot, curve: Curve, label: string, tone: Tone): ChartLine {
  const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;
  return {
    label,
    tone,
    points: traceCurve(store, curve).map(([years, value]) => [years, rounded(value)]),
    dots: { at: curve.points.map(({ years }) => years), filled: curve.points.every(({ published }) => published) },
  };
}

export function curveChart(
  title: string,
  lines: readonly ChartLine[],
  credited: readonly Pick<Curve, "inputs" | "date">[],
): ChartSpec {
  const source = unique(credited.map(({ inputs }) => creditOf(inputs))).join(", ");
  const days = unique(credited.map((curve) => curve.date));
  const date = days.length > MAX_DAYS_NAMED ? `curves of ${days.sort()[0]} to ${days.at(-1)}` : formatList(days);
  return { title, source, picture: { date }, x: { kind: "term", label: "Term" }, y: PERCENT_A_YEAR, lines };
}
