"use client";

import { type ReactNode, useMemo } from "react";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { type ChartProps, ChartView } from "./chart-view";

export type PackedChartProps = Omit<ChartProps, "spec" | "alongside"> & { outline: ChartSpec; packed: string };

/** The server draws only the title and the legend, for which the outline is enough. */
export function PackedChart({ outline, packed, ...props }: PackedChartProps): ReactNode {
  const { spec = outline, alongside } = useMemo(() => {
    const [own, ...others] = typeof window === "undefined" ? [] : (JSON.parse(packed) as ChartSpec[]);
    return { spec: own, alongside: others };
  }, [packed]);
  return <ChartView spec={spec} alongside={alongside} {...props} />;
}
