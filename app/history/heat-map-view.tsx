"use client";

import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo, useState } from "react";
import { LongTable } from "@/app/_components/long-table";
import { AwaitedTable, TableToggle } from "@/app/_components/table-toggle";
import { useFetched } from "@/app/_components/use-fetched";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { range } from "@/lib/core/arrays";
import { href } from "@/lib/parameters/text";
import { formatDay, formatPercent, orDash, writeDates } from "@/lib/text/format";
import { shadedValues } from "./heat-cells";
import type { CurveDays, HeatMap } from "./heat-map";

const SHADES = 16;

/** One hue from faint to full, so that it reads without colour vision and in both themes. */
function shade(level: number): string {
  return `color-mix(in oklab, var(--nominal) ${18 + (82 * level) / (SHADES - 1)}%, var(--card))`;
}

/** One path for each shade: thousands of separate cells would be slow to draw. */
function paint(map: HeatMap): { paths: string[]; low: number; high: number; hasHoles: boolean } {
  const cells = shadedValues(map);
  const values = cells.flat().filter((value) => value !== null);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const paths = range(1, SHADES).map(() => "");
  cells.forEach((column, x) =>
    column.forEach((value, row) => {
      const level = Math.round((((value ?? 0) - low) / (high - low || 1)) * (SHADES - 1));
      if (value !== null) paths[level] = `${paths[level] ?? ""}M${x} ${column.length - 1 - row}h1v1h-1z`;
    }),
  );
  return { paths, low, high, hasHoles: values.length < cells.flat().length };
}

function DayTable({ address }: { address: string }): ReactNode {
  const days = useFetched<CurveDays>(address);
  if (typeof days !== "object") return <AwaitedTable hasFailed={days === "failed"} />;
  return (
    <LongTable
      label="The heat map's days"
      columns={["Date", ...days.tenors]}
      rows={days.rows.toReversed()}
      cellsOf={([date, ...values]) => [formatDay(date), ...values.map((value) => orDash(value))]}
    />
  );
}

interface HeatMapViewProps {
  map: HeatMap;
  range: Record<"market" | "from" | "to", string>;
}

export function HeatMapView({ map, range: shown }: HeatMapViewProps): ReactNode {
  const { market } = shown;
  const { tenors, columns } = map;
  const { paths, low, high, hasHoles } = useMemo(() => paint(map), [map]);
  const [cell, setCell] = useState<{ x: number; row: number }>();
  const [showsTable, setShowsTable] = useState(false);
  const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(index)));

  function open(x: number): void {
    const date = columns[x]?.date;
    if (date) location.assign(`/curve?date=${date}${market === DEFAULT_MARKET ? "" : `&market=${market}`}`);
  }

  function cellAt({ clientX, clientY, currentTarget }: MouseEvent): { x: number; row: number } {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    return {
      x: within(((clientX - left) / width) * columns.length, columns.length),
      row: within(((bottom - clientY) / height) * tenors.length, tenors.length),
    };
  }

  function press(event: KeyboardEvent): void {
    const { x, row } = cell ?? { x: columns.length - 1, row: tenors.length - 1 };
    const [across, up] =
      { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    if (event.key === "Enter") open(x);
    if (across === undefined || up === undefined) return;
    event.preventDefault();
    setCell({ x: within(x + across, columns.length), row: within(row + up, tenors.length) });
  }

  const column = cell && columns[cell.x];
  const value = cell && column?.values[cell.row];
  const readout = cell
    ? column
      ? `${formatDay(column.date)}, ${tenors[cell.row] ?? ""}: ${typeof value === "number" ? formatPercent(value) : "not published"}`
      : "No curve here"
    : "Each column is one day's curve. Choose one to open it.";
  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 gap-y-1 text-xs text-soft">
      <div className="grid text-right">
        {tenors.toReversed().map((tenor) => (
          <span key={tenor}>{tenor}</span>
        ))}
      </div>
      <div
        role="slider"
        tabIndex={0}
        aria-label="Heat map of the curve. The arrow keys read it, and Enter opens the day."
        aria-valuemin={0}
        aria-valuemax={columns.length - 1}
        aria-valuenow={cell?.x ?? 0}
        aria-valuetext={readout}
        className="hatched relative min-h-12 cursor-pointer"
        onMouseMove={(event) => setCell(cellAt(event))}
        onMouseLeave={() => setCell(undefined)}
        onClick={(event) => open(cellAt(event).x)}
        onKeyDown={press}
      >
        <svg
          aria-hidden
          className="absolute size-full"
          viewBox={`0 0 ${columns.length} ${tenors.length}`}
          preserveAspectRatio="none"
          shapeRendering="crispEdges"
        >
          {paths.map((path, level) => (
            <path key={level} d={path} style={{ fill: shade(level) }} />
          ))}
          {cell && (
            <rect
              x={cell.x}
              width={1}
              height={tenors.length}
              fill="none"
              stroke="var(--ink)"
              vectorEffect="non-scaling-stroke"
            />
          )}
        </svg>
      </div>
      <div className="col-start-2 flex justify-between">
        {[0, 0.25, 0.5, 0.75, 1].map((share, index) => (
          <span key={share} className={index % 2 === 1 ? "max-sm:hidden" : ""}>
            {writeDates(columns[Math.round(share * (columns.length - 1))]?.date ?? "")}
          </span>
        ))}
      </div>
      <div className="note col-span-2 mt-1 flex flex-wrap items-center gap-x-4 gap-y-1">
        <span className="grow text-ink">{readout}</span>
        {hasHoles && (
          <span className="flex items-center gap-1.5">
            <span className="hatched h-2.5 w-5" /> Not published
          </span>
        )}
        <span className="flex items-center gap-1.5">
          {formatPercent(low)}
          <span
            className="h-2.5 w-24 [print-color-adjust:exact]"
            style={{ background: `linear-gradient(to right, ${shade(0)}, ${shade(SHADES - 1)})` }}
          />
          {formatPercent(high)}
        </span>
        <TableToggle shown={showsTable} onChange={setShowsTable} />
        <a className="action print:hidden" href={href("/history/heat/days", { ...shown, format: "csv" })}>
          CSV
        </a>
      </div>
      {showsTable && <DayTable address={href("/history/heat/days", shown)} />}
    </div>
  );
}
