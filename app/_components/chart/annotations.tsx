import type { ReactNode } from "react";
import { ZIndexLayer } from "recharts";
import type { ChartLine } from "@/lib/charts/chart-spec";
import { labelPlaces } from "@/lib/charts/label-places";
import { itemAt } from "@/lib/core/arrays";
import type { LayerProps } from "./geometry";
import { colourOf } from "./layout";

const LABEL_HEIGHT = 14;
export const ABOVE_LINES = 1500;

/** Text with a rim of the card's colour, so that no line strikes it through. */
const OVER_LINES = {
  fontSize: 12,
  fontWeight: 600,
  stroke: "var(--card)",
  strokeWidth: 4,
  strokeLinejoin: "round",
  paintOrder: "stroke",
} as const;

/** The points asked for, and any with a gap on both sides, which a line alone would not show. */
function dottedPoints({ points, dots }: ChartLine): [number, number][] {
  const isBreak = (index: number): boolean => (points[index]?.[1] ?? null) === null;
  return points.flatMap(([x, y], index) =>
    y !== null && (dots?.at.includes(x) || (isBreak(index - 1) && isBreak(index + 1)))
      ? [[x, y] as [number, number]]
      : [],
  );
}

function Dots({ spec, geometry: { x, y } }: LayerProps): ReactNode {
  return spec.lines.map((line) => (
    <g
      key={line.label}
      stroke={colourOf(line.tone)}
      strokeWidth={1.5}
      fill={line.dots?.filled === false ? "var(--card)" : colourOf(line.tone)}
    >
      {dottedPoints(line).map(([at, value]) => (
        <circle key={at} cx={x.scale(at)} cy={y.scale(value)} r={line.dots ? 2.8 : 2} />
      ))}
    </g>
  ));
}

/** Each line's name at the height where it ends, moved apart where names would overlap. */
function EndLabels({ spec, geometry: { x, y } }: LayerProps): ReactNode {
  const [floor = 0] = y.scale.range();
  const ends = spec.lines
    .flatMap((line) =>
      line.points.flatMap(([, value]) => (value === null ? [] : [{ line, top: y.scale(value) }])).slice(-1),
    )
    .sort((a, b) => a.top - b.top);
  const tops = ends.map((_, index) =>
    Math.max(...ends.slice(0, index + 1).map(({ top }, above) => top + (index - above) * LABEL_HEIGHT)),
  );
  return ends.map(({ line }, index) => (
    <text
      key={line.label}
      x={(x.scale.range()[1] ?? 0) + 8}
      y={Math.min(tops[index] ?? 0, floor - (ends.length - 1 - index) * LABEL_HEIGHT)}
      dy="0.32em"
      fontSize={12}
      fontWeight={500}
      fill={colourOf(line.tone)}
    >
      {line.label}
    </text>
  ));
}

function Marks({ spec, geometry: { x, y } }: LayerProps): ReactNode {
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [x.scale.range(), y.scale.range()];
  const { marks = [] } = spec;
  const dots = marks.map((mark) => ({
    label: mark.label,
    x: x.scale(mark.x),
    y: mark.y === undefined ? top + 6 : y.scale(mark.y),
  }));
  const isScatter = spec.x.kind === "number" && marks.length > 2 && marks.every((mark) => mark.y !== undefined);
  const positions = isScatter ? labelPlaces(dots) : dots.map((dot) => ({ x: dot.x, y: dot.y - 15 }));
  return marks.map((mark, at) => {
    const [{ x: across, y: down }, position] = [itemAt(dots, at), positions[at]];
    const anchor = isScatter ? "middle" : across < left + 50 ? "start" : across > right - 50 ? "end" : "middle";
    return (
      <g key={mark.label}>
        {mark.y === undefined ? (
          <path d={`M${across} ${top}V${bottom}`} stroke="var(--edge)" strokeDasharray="3 3" />
        ) : (
          <circle cx={across} cy={down} r={5} fill="var(--ink)" stroke="var(--card)" strokeWidth={2} />
        )}
        {position && (
          <text
            x={position.x}
            y={Math.max(7, position.y)}
            dy="0.32em"
            textAnchor={anchor}
            fill="var(--ink)"
            {...OVER_LINES}
          >
            {mark.label}
          </text>
        )}
      </g>
    );
  });
}

function BandLabel({ spec: { between }, geometry: { x, y } }: LayerProps): ReactNode {
  if (!between?.at) return null;
  const [across, low, high] = [x.scale(between.at[0]), between.at[1], between.at[2]];
  const isRight = across > (x.scale.range()[1] ?? 0) - 110;
  return (
    <text
      x={across + (isRight ? -7 : 7)}
      y={y.scale(0.7 * low + 0.3 * high)}
      dy="0.32em"
      textAnchor={isRight ? "end" : "start"}
      fill={colourOf(between.tone)}
      {...OVER_LINES}
    >
      {between.label}
    </text>
  );
}

export function Annotations(props: LayerProps): ReactNode {
  return (
    <ZIndexLayer zIndex={ABOVE_LINES}>
      <Dots {...props} />
      {props.geometry.labelsLines && <EndLabels {...props} />}
      <BandLabel {...props} />
      <Marks {...props} />
    </ZIndexLayer>
  );
}
