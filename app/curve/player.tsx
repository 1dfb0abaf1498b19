"use client";

import { type ReactNode, useEffect, useMemo, useState } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { Notice } from "@/app/_components/notice";
import { changeUrl } from "@/app/_components/url/page-url";
import { useFetched } from "@/app/_components/use-fetched";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/core/arrays";
import { type Day, monthsBetween, startOfMonth, yearOf } from "@/lib/finance/days";
import { formatDay } from "@/lib/text/format";
import { nearestFrame, pointsAt, withFixedAxes } from "./animation";
import type { Frame } from "./frames";

const MONTHS_A_SECOND = 14;

interface PlayerProps {
  spec: ChartSpec;
  date: Day;
  span: readonly [Day, Day];
  /** Where every month's curve is, all in one reply. */
  address: string;
  /** What stands between the curve and the slider. */
  children?: ReactNode;
}

/** The curve, and a slider that moves it through the months. Where it comes to rest becomes the page's date. */
export function Player({ spec, date, span: [first, last], address, children }: PlayerProps): ReactNode {
  // Fetched when the reader first reaches for the slider, and at the next reach after a failure.
  const [attempt, setAttempt] = useState(0);
  const loaded = useFetched<(Frame | null)[]>(attempt > 0 ? address : undefined, attempt);
  const load = (): void => setAttempt(loaded === "failed" ? attempt + 1 : attempt || 1);
  const frames = loaded === "failed" ? undefined : loaded;
  const positionOf = (day: Day): number => monthsBetween(startOfMonth(first), startOfMonth(day));
  const end = positionOf(last);
  // A move belongs to the date from which it began, so it ends when the page has drawn another.
  const [move, setMove] = useState<{ from: Day; position: number; state: "dragging" | "playing" | "released" }>();
  if (move && move.from !== date) setMove(undefined);
  const isPlaying = move?.state === "playing";
  const shown = move && frames?.[nearestFrame(frames, move.position)];
  const restsOn = move?.state === "released" ? shown?.date : undefined;
  if (restsOn === date) setMove(undefined);

  useEffect(() => {
    if (restsOn) changeUrl({ date: restsOn });
  }, [restsOn]);

  useEffect(() => {
    if (!isPlaying || !frames) return;
    let before = performance.now();
    let request = requestAnimationFrame(function step() {
      const months = (Math.min(100, performance.now() - before) / 1000) * MONTHS_A_SECOND;
      before = performance.now();
      setMove(
        (now) =>
          now && {
            ...now,
            position: Math.min(end, now.position + months),
            state: now.position >= end ? "released" : now.state,
          },
      );
      request = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(request);
  }, [isPlaying, frames, end]);

  const stage = useMemo(() => frames && withFixedAxes(spec, frames), [spec, frames]);
  const position = move?.position ?? positionOf(date);
  const release = (): void => setMove((now) => (now?.state === "dragging" ? { ...now, state: "released" } : now));
  const moving = move &&
    frames && { label: "Curve", tone: itemAt(spec.lines, 0).tone, points: pointsAt(frames, position) };
  return (
    <>
      <div className="relative">
        <ChartView spec={moving && stage ? stage : spec} moving={moving} hidesTitle height="h-72 sm:h-80" />
        {shown && (
          <p aria-hidden className="absolute top-6 left-14 bg-card px-1 text-2xl font-semibold tabular-nums">
            {formatDay(shown.date)}
            <span className="note block font-normal">Dotted, and in the table: {formatDay(date)}</span>
          </p>
        )}
      </div>
      {children}
      {end > 0 && (
        <div className="note flex items-center gap-3 print:hidden" onPointerEnter={load} onFocus={load}>
          <button
            type="button"
            className="chip w-16 justify-center"
            onClick={() => {
              load();
              setMove({
                from: date,
                position: !isPlaying && position >= end ? 0 : position,
                state: isPlaying ? "released" : "playing",
              });
            }}
          >
            {isPlaying ? "Pause" : "Play"}
          </button>
          {yearOf(first)}
          <input
            type="range"
            aria-label="Month"
            aria-valuetext={formatDay(shown?.date ?? date)}
            className="h-8 min-w-0 grow accent-accent"
            max={end}
            value={Math.round(position)}
            onChange={({ target }) => {
              load();
              setMove({ from: date, position: target.valueAsNumber, state: "dragging" });
            }}
            onPointerUp={release}
            onKeyUp={release}
            onBlur={release}
          />
          {yearOf(last)}
        </div>
      )}
      {loaded === "failed" && <Notice>The server did not send the earlier curves. Try the slider again.</Notice>}
    </>
  );
}
