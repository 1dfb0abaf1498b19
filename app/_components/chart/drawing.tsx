import { memo, type ReactNode } from "react";
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceArea,
  ReferenceLine,
  XAxis,
  YAxis,
  ZIndexLayer,
} from "recharts";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { chartRows } from "@/lib/charts/chart-text";
import { isWaterfall } from "@/lib/charts/waterfall";
import { ABOVE_LINES, Annotations } from "./annotations";
import type { LayerProps } from "./geometry";
import { colourOf, DASHES } from "./layout";
import { Backdrop, Band, Waterfall } from "./shapes";

const TEXT = { fill: "var(--soft)", fontSize: 12 };
/** Given a width, Recharts measures each word in order to wrap it, which lays the page out again. */
const TICK = { ...TEXT, width: 0 };
const SLANTED_TICK = { ...TICK, fontSize: 11, angle: -40, textAnchor: "end" } as const;

function Bars({ spec }: { spec: ChartSpec }): ReactNode {
  // Bars that never share a category may each take its whole width.
  const isShared = chartRows(spec).some(({ values }) => values.filter((value) => value !== null).length > 1);
  return spec.lines.map(({ label, tone }, index) => (
    <Bar
      key={label}
      dataKey={`values.${index}`}
      stackId={isShared ? undefined : "one"}
      fill={colourOf(tone)}
      maxBarSize={56}
      isAnimationActive={false}
    />
  ));
}

/** Recharts draws no axes without a line, so a waterfall has one that cannot be seen. */
function Lines({ spec, isHidden }: { spec: ChartSpec; isHidden: boolean }): ReactNode {
  return spec.lines
    .slice(0, isHidden ? 1 : undefined)
    .map(({ label, tone, style = "solid", points, period }) => (
      <Line
        key={label}
        name={label}
        data={points.map(([x, y]) => ({ x, y }))}
        dataKey="y"
        type={period === "step" ? "stepAfter" : "linear"}
        stroke={colourOf(tone)}
        opacity={isHidden ? 0 : undefined}
        strokeWidth={style !== "solid" || points.length > 300 ? 1.4 : 2}
        strokeDasharray={DASHES[style]}
        strokeLinejoin="round"
        dot={false}
        activeDot={false}
        isAnimationActive={false}
      />
    ));
}

interface DrawingProps extends LayerProps {
  width: number;
  height: number;
}

export const Drawing = memo(function Drawing({ spec, geometry, width, height }: DrawingProps): ReactNode {
  const { x, y, margin, isCrowded } = geometry;
  const isSteps = isWaterfall(spec);
  const hasBars = spec.x.kind === "category" && !isSteps;
  const rows = hasBars ? chartRows(spec) : [];
  const numeric = {
    type: "number",
    scale: spec.x.kind === "term" ? "sqrt" : "linear",
    domain: x.scale.domain(),
    ticks: x.ticks,
    interval: 0,
    allowDataOverflow: true,
  } as const;
  const stepTick = { ...TICK, width: x.scale(1) - x.scale(0) - 2, fontSize: width < 420 ? 10 : 12 };
  const label =
    spec.x.kind === "number" ? { value: spec.x.label, position: "insideBottom" as const, ...TEXT } : undefined;
  return (
    <ComposedChart
      width={width}
      height={height}
      data={hasBars ? x.ticks.map((at) => rows.find((row) => row.x === at) ?? { x: at, values: [] }) : undefined}
      margin={{ top: margin.top, right: margin.right, bottom: 0, left: 0 }}
      barGap={1}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--rule)" />
      <XAxis
        dataKey="x"
        {...(hasBars ? { type: "category" } : numeric)}
        height={margin.bottom}
        tickFormatter={x.format}
        tick={isCrowded ? SLANTED_TICK : isSteps ? stepTick : TICK}
        tickLine={!isSteps}
        stroke="var(--edge)"
        label={label}
      />
      <YAxis
        type="number"
        domain={y.scale.domain()}
        ticks={y.ticks}
        interval={0}
        width={margin.left}
        tickFormatter={y.format}
        tick={TICK}
        axisLine={false}
        tickLine={false}
        allowDataOverflow
      />
      {spec.bands?.map(([from, to]) => (
        <ReferenceArea key={from} x1={from} x2={to} fill="var(--soft)" fillOpacity={0.14} ifOverflow="hidden" />
      ))}
      <ReferenceLine y={0} stroke="var(--edge)" />
      <Band spec={spec} geometry={geometry} />
      <Backdrop spec={spec} geometry={geometry} />
      {hasBars ? <Bars spec={spec} /> : <Lines spec={spec} isHidden={isSteps} />}
      {isSteps ? (
        <ZIndexLayer zIndex={ABOVE_LINES}>
          <Waterfall spec={spec} geometry={geometry} />
        </ZIndexLayer>
      ) : (
        !hasBars && <Annotations spec={spec} geometry={geometry} />
      )}
    </ComposedChart>
  );
});
