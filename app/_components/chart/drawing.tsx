import type { ReactNode } from "react";
import { Bar, CartesianGrid, ComposedChart, Line, ReferenceArea, ReferenceLine, XAxis, YAxis } from "recharts";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { chartRows } from "@/lib/charts/chart-text";
import { Annotations } from "./annotations";
import type { Geometry } from "./geometry";
import { colourOf, DASHES } from "./layout";

const TICK = { fill: "var(--soft)", fontSize: 12 };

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

function Lines({ spec }: { spec: ChartSpec }): ReactNode {
  return spec.lines.map(({ label, tone, style = "solid", points }) => (
    <Line
      key={label}
      name={label}
      data={points.map(([x, y]) => ({ x, y }))}
      dataKey="y"
      stroke={colourOf(tone)}
      strokeWidth={style !== "solid" || points.length > 300 ? 1.4 : 2}
      strokeDasharray={DASHES[style]}
      strokeLinejoin="round"
      dot={false}
      activeDot={false}
      isAnimationActive={false}
    />
  ));
}

export function Drawing({
  spec,
  geometry,
  width,
  height,
}: {
  spec: ChartSpec;
  geometry: Geometry;
  width: number;
  height: number;
}): ReactNode {
  const { x, y, margin } = geometry;
  const hasBars = spec.x.kind === "category";
  const rows = hasBars ? chartRows(spec) : [];
  const numeric = {
    type: "number",
    scale: spec.x.kind === "term" ? "sqrt" : "linear",
    domain: x.scale.domain(),
    ticks: x.ticks,
    interval: 0,
    allowDataOverflow: true,
  } as const;
  const label =
    spec.x.kind === "number" ? { value: spec.x.label, position: "insideBottom" as const, ...TICK } : undefined;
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
        tick={TICK}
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
      {hasBars ? <Bars spec={spec} /> : <Lines spec={spec} />}
      {!hasBars && <Annotations spec={spec} geometry={geometry} />}
    </ComposedChart>
  );
}
