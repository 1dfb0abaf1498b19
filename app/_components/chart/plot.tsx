"use client";

import { type ReactNode, startTransition, useEffect, useMemo, useRef, useState } from "react";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { Crosshair, type CrosshairProps } from "./crosshair";
import { Drawing } from "./drawing";
import { geometryOf } from "./geometry";
import { Placeholder } from "./placeholder";
import { MovingLine } from "./shapes";

export interface PlotProps extends Pick<CrosshairProps, "charts" | "zoomable" | "picks"> {
  spec: ChartSpec;
  /** A line that changes often, over the chart's fixed axes. */
  moving?: ChartLine;
  /** Words in place of the drawing, while it has no points. */
  placeholder?: string;
}

/** Fills its parent. The crosshair is a layer of its own, so that moving it redraws no line. */
export default function Plot({ spec, moving, placeholder, ...crosshair }: PlotProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry && entry.contentRect.width > 0)
        startTransition(() => setSize({ width: entry.contentRect.width, height: entry.contentRect.height }));
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const geometry = useMemo(
    () => (placeholder ? undefined : size && geometryOf(spec, size.width, size.height)),
    [spec, size, placeholder],
  );

  return (
    <div ref={frame} className="absolute inset-0 overflow-hidden">
      {!geometry && <Placeholder text={placeholder} />}
      {size && geometry && (
        <>
          <div aria-hidden className="h-full">
            <Drawing spec={spec} geometry={geometry} {...size} />
          </div>
          {moving ? (
            <MovingLine line={moving} geometry={geometry} />
          ) : (
            <Crosshair geometry={geometry} width={size.width} {...crosshair} />
          )}
        </>
      )}
    </div>
  );
}
