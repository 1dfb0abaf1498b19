import { MARKETS } from "@/lib/catalog/markets";
import type { ChartLine, ChartSpec, Tone } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/core/arrays";
import { changeAt } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import { kindName, RATE_KINDS } from "@/lib/rates/day/kinds";
import type { Snapshot } from "@/lib/store/reader";
import { creditOf } from "@/lib/text/workings";
import { type CurveComparison, dateOf } from "./comparison";

/** Blue, green and orange have meanings, so other days take the neutral colours first. */
const OTHER_TONES: readonly Tone[] = ["plum", "slate", "gold", "teal"];

function toneOfOther({ curve }: CurveComparison, index: number): Tone {
  return OTHER_TONES[index] ?? (curve.kind === "breakeven" ? "nominal" : "inflation");
}

export function curvesChart(store: Snapshot, comparison: CurveComparison): ChartSpec {
  const { curve, real, others } = comparison;
  const market = MARKETS[curve.market];
  const lines: ChartLine[] = [
    curveLine(store, curve, dateOf(curve), RATE_KINDS[curve.kind].tone),
    ...others.map((other, index) => ({
      ...curveLine(store, other.curve, other.name, toneOfOther(comparison, index)),
      style: "dashed" as const,
    })),
    ...(real ? [curveLine(store, real, "Real", "real")] : []),
  ];
  const title = `${market.name}: ${kindName(market, curve.kind)} for ${dateOf(curve)}, ${curve.compounding} compounding`;
  return curveChart(title, lines, [curve, ...others.map((other) => other.curve)]);
}

/** How far each tenor stands above each other day's, in the colour of that day's line. */
export function changesChart(comparison: CurveComparison): ChartSpec | undefined {
  const { curve, others } = comparison;
  if (others.length === 0) return undefined;
  const market = MARKETS[curve.market];
  const names = curve.points.map(({ tenor }) => tenor);
  const lines = others.map((other, index): ChartLine => ({
    label: `Against ${dateOf(other.curve)}`,
    tone: toneOfOther(comparison, index),
    style: "bars",
    points: names.map((tenor, at) => [at, changeAt(tenor, other.curve, curve) ?? null]),
  }));
  return {
    title:
      others.length > 1 ? "Change at each tenor" : `Change at each tenor, against ${dateOf(itemAt(others, 0).curve)}`,
    picture: {
      title: `${market.name}: change in the ${kindName(market, curve.kind)} at each tenor`,
      date: dateOf(curve),
      source: creditOf([curve, ...others.map((other) => other.curve)].flatMap(({ inputs }) => inputs)),
    },
    x: { kind: "category", label: "Tenor", names },
    y: { label: "Basis points", decimals: 0 },
    lines,
  };
}
