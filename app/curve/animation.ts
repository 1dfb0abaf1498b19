import type { ChartSpec } from "@/lib/charts/chart-spec";
import type { Frame } from "./frames";

/** The index of the nearest month that has a curve. */
export function nearestFrame(frames: readonly (Frame | null)[], position: number): number {
  const indexes = frames.flatMap((frame, at) => (frame ? [at] : []));
  return indexes.reduce(
    (best, at) => (Math.abs(at - position) < Math.abs(best - position) ? at : best),
    indexes[0] ?? 0,
  );
}

/** Between two months in a row each tenor glides. The glide is only motion: no figure is read from it. */
export function pointsAt(frames: readonly (Frame | null)[], position: number): Frame["points"] {
  const [from, to] = [frames[Math.floor(position)], frames[Math.ceil(position)]];
  if (!from || !to) return frames[nearestFrame(frames, position)]?.points ?? [];
  const next = new Map(to.points);
  return from.points.map(([years, value]) => [years, value + ((next.get(years) ?? value) - value) * (position % 1)]);
}

/** The chart with axes that hold every month, so that only the curve moves. Pinned days stay. */
export function withFixedAxes(spec: ChartSpec, frames: readonly (Frame | null)[]): ChartSpec {
  const points = frames.flatMap((frame) => frame?.points ?? []);
  const values = points.map(([, value]) => value);
  return {
    ...spec,
    x: { ...spec.x, domain: [0, Math.max(...points.map(([years]) => years))] },
    y: { ...spec.y, domain: [Math.min(0, ...values), Math.max(...values)] },
    lines: spec.lines.map((line, at) =>
      at === 0 ? { ...line, tone: "slate", style: "dotted", dots: undefined } : line,
    ),
  };
}
