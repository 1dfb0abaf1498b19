"use client";

import { type ReactNode, startTransition, useEffect, useMemo, useRef, useState } from "react";
import { Placeholder } from "./placeholder";
import type { ChartProps } from "./chart-view";
import { Crosshair, type CrosshairProps } from "./crosshair";
import { Drawing } from "./drawing";
import { geometryOf } from "./geometry";
import { MovingLine } from "./shapes";

/** Fills its parent. The crosshair is a layer of its own, so that moving it redraws no line. */
export default function Plot({
  spec,
  moving,
  placeholder,
  ...reading
}: Pick<ChartProps, "spec" | "moving" | "placeholder"> &
  Pick<CrosshairProps, "read" | "zoomable" | "picks">): ReactNode {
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
            <Crosshair geometry={geometry} width={size.width} {...reading} />
          )}
        </>
      )}
    </div>
  );
}
