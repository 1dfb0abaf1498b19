import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import type { Snapshot } from "@/lib/store/reader";
import { curveWithPast } from "./overview";

const CURVES = [
  { kind: "par", name: "Nominal", tone: "nominal" },
  { kind: "real", name: "TIPS", tone: "real" },
] as const;

const EARLIER = [
  { horizon: "month", style: "dashed" },
  { horizon: "year", style: "dotted" },
] as const;

function chartOf(store: Snapshot): ChartSpec | undefined {
  const found = CURVES.flatMap((curve) => {
    const withPast = curveWithPast(store, curve.kind);
    return withPast ? [{ ...curve, ...withPast }] : [];
  });
  const lines = found.flatMap(({ name, tone, now, past }): ChartLine[] => [
    curveLine(store, now, name, tone),
    ...EARLIER.flatMap(({ horizon, style }): ChartLine[] => {
      const points = past[horizon]?.points.map(({ years, value }) => [years, value] as const);
      return points ? [{ label: `${name}, ${horizon} ago`, tone, style, points }] : [];
    }),
  ]);
  return (
    found[0] &&
    curveChart(
      `${found[0].now.date}, a month and a year before`,
      lines,
      found.map(({ now }) => now),
    )
  );
}

export function Curves(): ReactNode {
  const chart = read(chartOf);
  return (
    <Section
      title="Yield curves"
      aside={
        <a href="/curve" className="action">
          Any date
        </a>
      }
    >
      {chart ? (
        <Chart spec={chart} height="h-80 lg:h-[26rem]" />
      ) : (
        <p className="text-soft">The curves appear after the first sync.</p>
      )}
    </Section>
  );
}
