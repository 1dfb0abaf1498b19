import type { ReactNode } from "react";
import type { ChartLine } from "@/lib/charts/chart-spec";
import { formatY } from "@/lib/charts/chart-text";
import { formatNumber, formatSigned } from "@/lib/text/format";
import type { Geometry, LayerProps } from "./geometry";
import { colourOf } from "./layout";

const WIDEST_BAR = 76;

export function Waterfall({ spec, geometry: { x, y, isCrowded } }: LayerProps): ReactNode {
  const slot = x.scale(1) - x.scale(0);
  const half = Math.min(WIDEST_BAR, slot * 0.7) / 2;
  const hasSteps = spec.lines.some(({ bases }) => bases?.[0] !== null);
  const formatTotal = (value: number): string =>
    isCrowded ? formatNumber(value, spec.y.decimals) : formatY(spec, value);
  return spec.lines.map(({ label, tone, points, bases }, at) => {
    const [base = null, value] = [bases?.[0], points[0]?.[1] ?? 0];
    const [from, to, centre] = [y.scale(base ?? 0), y.scale((base ?? 0) + value), x.scale(at)];
    return (
      <g key={label}>
        <rect
          x={centre - half}
          y={Math.min(from, to)}
          width={2 * half}
          height={Math.max(1.5, Math.abs(to - from))}
          rx={2}
          fill={colourOf(tone)}
        />
        {at < spec.lines.length - 1 && hasSteps && (
          <path d={`M${centre + half} ${to}h${slot - 2 * half}`} stroke="var(--edge)" strokeDasharray="2 3" />
        )}
        <text
          x={centre}
          y={Math.min(from, to) - 5}
          textAnchor="middle"
          fontSize={isCrowded ? 10 : 12}
          fontWeight={600}
          fill="var(--ink)"
        >
          {base === null ? formatTotal(value) : formatSigned(value, spec.y.decimals ?? 2)}
        </text>
      </g>
    );
  });
}

export function Band({ spec: { between }, geometry: { x, y } }: LayerProps): ReactNode {
  if (!between) return null;
  const { tone, points, at } = between;
  const edge = (side: 1 | 2): string[] => points.map((point) => `${x.scale(point[0])} ${y.scale(point[side])}`);
  return (
    <g fill={colourOf(tone)}>
      <path d={`M${[...edge(1), ...edge(2).reverse()].join("L")}Z`} fillOpacity={0.09} />
      {at && (
        <path d={`M${x.scale(at[0])} ${y.scale(at[1])}V${y.scale(at[2])}`} stroke={colourOf(tone)} strokeWidth={1.5} />
      )}
    </g>
  );
}

export function Backdrop({ spec: { backdrop }, geometry: { x, y } }: LayerProps): ReactNode {
  if (!backdrop) return null;
  const lines = backdrop.lines.map((points) => points.map(([at, value]) => `${x.scale(at)} ${y.scale(value ?? 0)}`));
  const path = lines.map((pixels) => `M${pixels.join("L")}`).join("");
  return <path data-backdrop d={path} fill="none" stroke={colourOf(backdrop.tone)} strokeOpacity={0.55} />;
}

interface MovingLineProps {
  line: ChartLine;
  geometry: Geometry;
}

/** A line in a layer of its own, so that moving it redraws nothing else. */
export function MovingLine({ line: { tone, points }, geometry: { x, y } }: MovingLineProps): ReactNode {
  const pixels = points.map(([at, value]) => [x.scale(at), y.scale(value ?? 0)] as const);
  return (
    <svg aria-hidden data-moving className="absolute inset-0 size-full" fill={colourOf(tone)}>
      <path d={`M${pixels.join("L")}`} fill="none" stroke={colourOf(tone)} strokeWidth={2.5} strokeLinejoin="round" />
      {pixels.map(([across, down]) => (
        <circle key={across} cx={across} cy={down} r={3} />
      ))}
    </svg>
  );
}
