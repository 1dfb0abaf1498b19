"use client";

import type { ReactNode } from "react";
import type { ChartPoint, ChartSpec } from "@/lib/charts/chart-spec";
import { withPoints } from "@/lib/charts/chart-text";
import { itemAt } from "@/lib/core/arrays";
import { fetchJson, useLoaded } from "../use-fetched";
import { type ChartProps, ChartView } from "./chart-view";

export interface SeriesChartProps extends ChartProps {
  /** Where the points of each line are. */
  address: string;
}

/** A chart whose points are not sent with the page. The last ones stay, dimmed, until the next have come. */
export function SeriesChart({ spec, address, ...props }: SeriesChartProps): ReactNode {
  const key = JSON.stringify([address, spec]);
  const loaded = useLoaded(key, async (signal): Promise<ChartSpec> => {
    const points = await fetchJson<ChartPoint[][]>(address, signal);
    return itemAt(withPoints([spec], points), 0);
  });
  const placeholder = loaded ? "The server did not send the chart's figures. Reload the page." : "Drawing the chart…";
  return (
    <div aria-busy={loaded !== undefined && loaded.key !== key} className="transition-opacity aria-busy:opacity-60">
      {typeof loaded?.value === "object" ? (
        <ChartView spec={loaded.value} {...props} allPointsUrl={loaded.key === key ? props.allPointsUrl : undefined} />
      ) : (
        <ChartView spec={spec} placeholder={placeholder} {...props} />
      )}
    </div>
  );
}
