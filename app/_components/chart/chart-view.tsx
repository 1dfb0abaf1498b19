"use client";

import { lazy, type ReactNode, Suspense, useDeferredValue, useMemo, useRef, useState } from "react";
import type { ChartPoint, ChartSpec } from "@/lib/charts/chart-spec";
import { describeSource, tabular, withPoints } from "@/lib/charts/chart-text";
import { isWaterfall } from "@/lib/charts/waterfall";
import { itemAt } from "@/lib/core/arrays";
import { AwaitedTable, TableToggle } from "../table-toggle";
import { useFetched } from "../use-fetched";
import { hasRoomForLabels } from "./layout";
import { Legend } from "./legend";
import { Placeholder } from "./placeholder";
import type { PlotProps } from "./plot";
import { useShouldDraw } from "./use-should-draw";

// Recharts is large and draws nothing on the server, so it arrives after the figures are readable.
const Plot = lazy(() => import("./plot"));
const ChartTable = lazy(() => import("./chart-table"));

export interface ChartProps extends Omit<PlotProps, "charts"> {
  /** The address of the full data. Without one, the CSV holds the points drawn. */
  csv?: string;
  /** The address of the same as a workbook. */
  workbook?: string;
  /** Where every point of its lines is, and of those alongside, if it draws only some. The table and the readout use them. */
  allPointsUrl?: string;
  /** What its table and CSV hold, where that is not its lines. */
  table?: ChartSpec;
  /** Charts of other units over the same dates, which the crosshair reads too. */
  alongside?: readonly ChartSpec[];
  /** A heading nearby already says what it shows. */
  hidesTitle?: boolean;
  /** The page names its lines on screen, so the legend is only printed. */
  hasOwnLegend?: boolean;
  height?: string;
}

export function ChartView({
  spec,
  table,
  allPointsUrl,
  alongside,
  csv,
  workbook,
  hidesTitle,
  hasOwnLegend,
  height = "h-72",
  placeholder,
  ...behaviour
}: ChartProps): ReactNode {
  const figure = useRef<HTMLElement>(null);
  const shouldDraw = useShouldDraw(figure);
  const [showsTable, setShowsTable] = useState(false);
  // Fetched when the reader first reaches for the chart, since they can be a hundred times as many.
  const [wantsAllPoints, setWantsAllPoints] = useState(false);
  const points = useFetched<ChartPoint[][]>(wantsAllPoints || showsTable ? allPointsUrl : undefined);
  const whole = useMemo(() => {
    const charts = [tabular(spec), ...(alongside ?? [])];
    return typeof points === "object" ? withPoints(charts, points) : charts;
  }, [spec, alongside, points]);
  const tabled = table ?? itemAt(whole, 0);
  // The figures beside a chart answer a keystroke, and the drawing follows.
  const drawn = useDeferredValue(useMemo(() => ({ spec, placeholder, charts: whole }), [spec, placeholder, whole]));
  const saveCsv = async (): Promise<void> => (await import("./save")).saveCsv(tabled);
  const savePicture = async (): Promise<void> => (await import("./picture")).savePicture(spec, figure.current);

  return (
    <figure ref={figure} className="@container min-w-0">
      <figcaption className={hidesTitle ? "sr-only" : "mb-1 flex flex-wrap items-baseline gap-x-2.5"}>
        <span className="text-sm font-medium">{spec.title}</span> <span className="note">{spec.y.label}</span>
      </figcaption>
      {spec.lines.length > 1 && !isWaterfall(spec) && (
        <Legend
          lines={spec.lines}
          className={hasOwnLegend ? "not-print:hidden" : hasRoomForLabels(spec) ? "@xl:hidden" : ""}
        />
      )}
      <div
        className={`relative ${height}`}
        onPointerEnter={() => setWantsAllPoints(true)}
        onFocus={() => setWantsAllPoints(true)}
      >
        <Suspense>{shouldDraw ? <Plot {...drawn} {...behaviour} /> : <Placeholder />}</Suspense>
      </div>
      <div className="mt-1 flex flex-wrap items-center gap-x-4">
        <span className="note min-w-48 flex-1">{describeSource(spec)}</span>
        <span className="flex gap-3 print:hidden">
          <TableToggle shown={showsTable} onChange={setShowsTable} />
          {csv ? (
            <a className="action" href={csv}>
              CSV
            </a>
          ) : (
            <button type="button" className="action" onClick={() => void saveCsv()}>
              CSV
            </button>
          )}
          {workbook && (
            <a className="action" href={workbook}>
              Workbook
            </a>
          )}
          <button type="button" className="action" onClick={() => void savePicture()}>
            Save picture
          </button>
        </span>
      </div>
      {showsTable && (
        <Suspense>
          {allPointsUrl && typeof points !== "object" ? (
            <AwaitedTable hasFailed={points === "failed"} />
          ) : (
            <ChartTable spec={tabled} />
          )}
        </Suspense>
      )}
    </figure>
  );
}
