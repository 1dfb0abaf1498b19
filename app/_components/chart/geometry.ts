import { type ScaleContinuousNumeric, scaleLinear, scaleSqrt, scaleUtc } from "d3-scale";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { formatX } from "@/lib/charts/chart-text";
import { isWaterfall } from "@/lib/charts/waterfall";
import { fromDayNumber, monthNumberOf } from "@/lib/finance/days";
import { tenorOf } from "@/lib/finance/terms";
import { formatExact, formatNumber, MONTH_NAMES } from "@/lib/text/format";
import { hasRoomForLabels, LABELS_FROM_WIDTH } from "./layout";

export interface Axis {
  /** From values to pixels. */
  readonly scale: ScaleContinuousNumeric<number, number>;
  readonly ticks: number[];
  readonly format: (value: number) => string;
}

export interface Geometry {
  readonly x: Axis;
  readonly y: Axis;
  readonly margin: Readonly<Record<"top" | "right" | "bottom" | "left", number>>;
  readonly labelsLines: boolean;
  /** A waterfall with more steps than their names and figures have room for. */
  readonly isCrowded: boolean;
}

/** What each layer of a chart is drawn from. */
export interface LayerProps {
  spec: ChartSpec;
  geometry: Geometry;
}

const MS_PER_DAY = 86_400_000;
const CHARACTER_WIDTH = 7.2;
const NARROWEST_STEP = 54;
const TERM_TICKS = [10, 30, 2, 0.25, 5, 1, 20, 100, 50, 40, 1 / 12, 0.5, 7, 3];

function extent(values: readonly number[], spare: number): [number, number] {
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  return high - low < 1e-9 ? [low - spare, high + spare] : [low, high];
}

/** The most useful ticks first, leaving out any that would touch one already placed. */
function termTicks(scale: Axis["scale"]): number[] {
  const [from = 0, to = 0] = scale.domain();
  const ticks: number[] = [];
  for (const tick of TERM_TICKS) {
    if (tick >= from && tick <= to && ticks.every((placed) => Math.abs(scale(placed) - scale(tick)) > 26))
      ticks.push(tick);
  }
  return ticks.sort((a, b) => a - b);
}

function timeAxis(scale: Axis["scale"], count: number): Axis {
  const instants = scaleUtc()
    .domain(scale.domain().map((day) => day * MS_PER_DAY))
    .ticks(count);
  const ticks = instants.map((instant) => instant.getTime() / MS_PER_DAY).filter(Number.isInteger);
  const allEndIn = (ending: string): boolean => ticks.every((tick) => fromDayNumber(tick).endsWith(ending));
  const [inYears, inMonths] = [allEndIn("-01-01"), allEndIn("-01")];
  const format = (tick: number): string => {
    const day = fromDayNumber(tick);
    const month = MONTH_NAMES[monthNumberOf(day) - 1]?.slice(0, 3) ?? "";
    return inYears ? day.slice(0, 4) : inMonths ? `${month} ${day.slice(0, 4)}` : `${Number(day.slice(8))} ${month}`;
  };
  return { scale, ticks, format };
}

function xAxis(spec: ChartSpec, from: number, to: number): Axis {
  const { kind, names = [], domain } = spec.x;
  const values = [
    ...spec.lines.flatMap(({ points }) => points.map(([x]) => x)),
    ...(spec.marks ?? []).map(({ x }) => x),
  ];
  if (kind === "term") {
    const scale = scaleSqrt(domain ?? [0, Math.max(...values)], [from, to]);
    return { scale, ticks: termTicks(scale), format: tenorOf };
  }
  const format = (x: number): string => formatX(spec, x);
  if (kind === "category")
    return {
      scale: scaleLinear([-0.5, names.length - 0.5], [from, to]),
      ticks: names.map((_, index) => index),
      format,
    };
  const scale = scaleLinear(domain ?? extent(values, 1), [from, to]);
  const count = Math.max(3, Math.floor((to - from) / 105));
  return kind === "time" ? timeAxis(scale, count) : { scale, ticks: scale.ticks(count + 1), format };
}

function yAxis({ lines, backdrop, marks = [], y }: ChartSpec, top: number, bottom: number): Axis {
  const values = [
    ...lines.flatMap(({ points, bases }) =>
      points.flatMap(([, value], at) => (value === null ? [] : value + (bases?.[at] ?? 0))),
    ),
    ...(backdrop?.lines.flat() ?? []).flatMap(([, value]) => value ?? []),
    ...marks.flatMap((mark) => mark.y ?? []),
  ];
  if (lines.some(({ style }) => style === "bars")) values.push(0);
  const scale = scaleLinear(y.domain ?? extent(values, 0.5), [bottom, top]).nice(5);
  const ticks = scale.ticks(5);
  const decimals = Math.max(...ticks.map((tick) => formatExact(tick).split(".")[1]?.length ?? 0));
  return { scale, ticks, format: (tick) => formatNumber(tick, decimals) + (y.suffix ?? "") };
}

/** Worked out once for both Recharts and the crosshair, so that the two always agree. */
export function geometryOf(spec: ChartSpec, width: number, height: number): Geometry {
  const widthOf = (texts: readonly string[]): number =>
    Math.ceil(Math.max(...texts.map(({ length }) => length)) * CHARACTER_WIDTH);
  const isCrowded = isWaterfall(spec) && width / spec.lines.length < NARROWEST_STEP;
  const [top, bottom] = [18, isCrowded ? 62 : spec.x.kind === "number" || isWaterfall(spec) ? 42 : 26];
  const y = yAxis(spec, top, height - bottom);
  const labelsLines = width >= LABELS_FROM_WIDTH && hasRoomForLabels(spec);
  const left = Math.max(44, widthOf(y.ticks.map(y.format)) + 12);
  const right = labelsLines ? widthOf(spec.lines.map(({ label }) => label)) + 10 : isCrowded ? 4 : 28;
  return { x: xAxis(spec, left, width - right), y, margin: { top, right, bottom, left }, labelsLines, isCrowded };
}
