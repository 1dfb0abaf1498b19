import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from "react";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { formatX, formatY, stopsOf } from "@/lib/charts/chart-text";
import { pointNear } from "@/lib/charts/readout";
import { itemAt, partitionPoint } from "@/lib/core/arrays";
import { fromDayNumber } from "@/lib/finance/days";
import { tenorOf } from "@/lib/finance/terms";
import { NO_VALUE } from "@/lib/text/format";
import { changeUrl } from "../url/page-url";
import type { Geometry } from "./geometry";
import { Swatch } from "./legend";

const MIN_DRAG_PIXELS = 12;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageDown: -20,
  PageUp: 20,
  Home: -Infinity,
  End: Infinity,
};

export interface CrosshairProps {
  /** The chart under it, and then any of other units over the same dates. */
  charts: readonly ChartSpec[];
  geometry: Geometry;
  width: number;
  /** Dragging sets the page's `from` and `to`. */
  zoomable?: boolean;
  /** A click or Enter sets this parameter of the page to the point under it. */
  picks?: "term" | "date";
}

function readoutAt(
  charts: readonly ChartSpec[],
  x: number,
): { heading: string; rows: { line: ChartLine; text: string }[] } {
  const spec = itemAt(charts, 0);
  const periods = new Set(spec.lines.map(({ period }) => period));
  const heading = formatX(spec, x, periods.size === 1 ? spec.lines[0]?.period : "daily");
  const rows = charts.flatMap((chart) =>
    chart.lines.map((line) => {
      const point = pointNear(chart, line, x);
      if (!point) return { line, text: NO_VALUE };
      const at = formatX(chart, point[0], line.period);
      return { line, text: formatY(chart, point[1]) + (at === heading ? "" : ` (${at})`) };
    }),
  );
  return { heading, rows };
}

/** Reads every line at one point, by mouse, touch or keyboard. */
export function Crosshair({ charts, geometry: { x, margin }, width, zoomable, picks }: CrosshairProps): ReactNode {
  const spec = itemAt(charts, 0);
  const stops = useMemo(() => stopsOf(spec), [spec]);
  const [at, setAt] = useState<number>();
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const stopAt = (index: number): number | undefined => stops[Math.max(0, Math.min(stops.length - 1, index))];
  const index = at === undefined ? stops.length : partitionPoint(stops, (stop) => stop < at);

  function pixelOf({ clientX, currentTarget }: PointerEvent): number {
    return Math.max(margin.left, Math.min(width - margin.right, clientX - currentTarget.getBoundingClientRect().left));
  }

  function move(event: PointerEvent): void {
    const pixel = pixelOf(event);
    const next = partitionPoint(stops, (stop) => x.scale(stop) < pixel);
    const distance = (stop = Infinity): number => Math.abs(x.scale(stop) - pixel);
    const nearest = distance(stopAt(next - 1)) < distance(stopAt(next)) ? stopAt(next - 1) : stopAt(next);
    // Far from any point on a time axis is a gap, and the readout should say so.
    setAt(spec.x.kind === "time" && distance(nearest) > 20 ? Math.round(x.scale.invert(pixel)) : nearest);
    if (drag) setDrag({ ...drag, to: pixel });
  }

  function press(event: PointerEvent): void {
    move(event);
    // A finger slides the crosshair; zooming by touch is left to the date fields.
    if (!zoomable || event.pointerType === "touch" || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: pixelOf(event), to: pixelOf(event) });
  }

  function release(): void {
    setDrag(undefined);
    if (!drag || Math.abs(drag.to - drag.from) < MIN_DRAG_PIXELS) return;
    const [from = null, to = null] = [drag.from, drag.to].map((pixel) => fromDayNumber(x.scale.invert(pixel))).sort();
    setAt(undefined);
    changeUrl({ from, to, range: null });
  }

  function pick(): void {
    if (!picks || at === undefined) return;
    const distance = (tenor: number): number => Math.abs(x.scale(tenor) - x.scale(at));
    const [tenor = at] = (spec.lines[0]?.dots?.at ?? []).toSorted((a, b) => distance(a) - distance(b));
    changeUrl(picks === "date" ? { date: fromDayNumber(at) } : { term: tenorOf(tenor) });
    if (picks === "date") scrollTo({ top: 0 });
  }

  function step(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (event.key === "Escape") setAt(undefined);
    if (event.key === "Enter") pick();
    if (steps === undefined) return;
    event.preventDefault();
    setAt(stopAt(index + steps));
  }

  const { heading, rows } = readoutAt(charts, at ?? stopAt(index) ?? 0);
  const pixel = x.scale(at ?? 0);
  const span = { top: margin.top, bottom: margin.bottom };
  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={`${spec.title}. The arrow keys read its values${picks ? `, and Enter chooses that ${picks}` : ""}.`}
      aria-valuemin={0}
      aria-valuemax={stops.length}
      aria-valuenow={index}
      aria-valuetext={`${heading}: ${rows.map(({ line, text }) => `${line.label} ${text}`).join(", ")}`}
      className={`absolute inset-0 touch-pan-y -outline-offset-2 select-none print:hidden ${picks ? "cursor-pointer" : "cursor-crosshair"}`}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onClick={pick}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && setAt(undefined)}
      onKeyDown={step}
      onBlur={() => setAt(undefined)}
    >
      {drag && (
        <div
          className="absolute bg-accent/15"
          style={{ ...span, left: Math.min(drag.from, drag.to), width: Math.abs(drag.to - drag.from) }}
        />
      )}
      {at !== undefined && (
        <>
          <div className="absolute w-px bg-edge" style={{ ...span, left: pixel }} />
          <div
            className="absolute top-1 grid max-w-[85%] grid-cols-[auto_1fr_auto] items-center gap-x-2 rounded-md border border-rule bg-card/95 px-2.5 py-1.5 text-xs/5 shadow-sm"
            style={pixel > width / 2 ? { left: margin.left + 4 } : { right: margin.right + 4 }}
          >
            <b className="col-span-3 font-semibold">{heading}</b>
            {rows.map(({ line, text }) => (
              <div key={line.label} className="contents">
                <Swatch line={line} />
                <span className="truncate text-soft">{line.label}</span>
                <span className="text-right whitespace-nowrap">{text}</span>
              </div>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
