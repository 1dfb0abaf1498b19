import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { Section } from "@/app/_components/section";
import type { BandPoint, ChartSpec } from "@/lib/charts/chart-spec";
import { itemAt, range } from "@/lib/core/arrays";
import { isOutside, onStraightLine, type Quote } from "@/lib/finance/quotes";
import { tenorOf } from "@/lib/finance/terms";
import { rate, withoutNoise } from "@/lib/finance/units";
import { curveBefore, type Period } from "@/lib/rates/baseline";
import type { Curve } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, formatBasisPoints, formatDay, formatNumber } from "@/lib/text/format";
import { curveOn, spreadsOf } from "./curves";
import { PERIOD_WORDS } from "./period";
import { type DashboardQuery, yearsFrom } from "./query";

/** From the spreads to the 10-year, in basis points. */
function shapeOf(spreads: readonly number[]): string {
  const [narrow, wide] = [Math.min(...spreads), Math.max(...spreads)];
  if (narrow < 0) return wide < 0 ? "is inverted" : "is partly inverted";
  return wide < 25 ? "is nearly flat" : wide > 200 ? "is steep" : "slopes upward";
}

function breakevenBand(nominal: Curve, real: Curve, years: number): ChartSpec["between"] {
  const quotesOf = ({ points }: Curve): Quote[] =>
    points.map((point) => ({ years: point.years, rate: rate(point.value) }));
  const [upper, lower] = [quotesOf(nominal), quotesOf(real)];
  const at = (term: number): BandPoint => [
    term,
    withoutNoise(onStraightLine(lower, term)),
    withoutNoise(onStraightLine(upper, term)),
  ];
  const [, low, high] = at(years);
  const terms = range(itemAt(lower, 0).years, itemAt(lower, -1).years);
  const marked = isOutside(lower, years) ? {} : { at: at(years), label: `Breakeven ${formatNumber(high - low)}` };
  return { tone: "inflation", points: terms.map(at), ...marked };
}

function chartOf(store: Snapshot, { market, term }: DashboardQuery, now: Curve, period: Period | undefined): ChartSpec {
  const [before, real] = [period && curveBefore(store, now, period), curveOn(store, market, "real", now.date)];
  const years = yearsFrom(now.date, term);
  const lines = [curveLine(store, now, "Nominal", "nominal")];
  if (period && before)
    lines.push({ ...curveLine(store, before, PERIOD_WORDS[period].before, "slate"), style: "dashed", dots: undefined });
  if (real?.date === now.date) lines.push(curveLine(store, real, "Real", "real"));
  const between =
    real?.date === now.date && real.points.length > 1 && !market.fitted ? breakevenBand(now, real, years) : undefined;
  const isMarked = !between?.at && !isOutside(now.points, years);
  const chart = curveChart(`${capitalised(market.benchmark)} curve on ${formatDay(now.date)}`, lines, [now]);
  return { ...chart, between, marks: isMarked ? [{ x: years, label: tenorOf(years) }] : undefined };
}

export function curveCard(store: Snapshot, query: DashboardQuery, now: Curve, period: Period | undefined): ReactNode {
  const spreads = spreadsOf(now);
  return (
    <Section
      title={spreads.length > 0 ? `The curve ${shapeOf(spreads.map(({ value }) => value))}` : "The curve"}
      detail={spreads.map(({ tenor, value }) => `${tenor}–10y ${formatBasisPoints(value)}`).join(" · ")}
    >
      <ChartView spec={chartOf(store, query, now, period)} picks="term" hidesTitle height="h-64 lg:h-[25rem]" />
    </Section>
  );
}
