"use client";

import type { ReactNode } from "react";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/lists";
import type { HistoryAnswer } from "@/lib/series/history";
import { fetchJson, useLoaded } from "../use-fetched";
import { type ChartProps, ChartView } from "./chart-view";

export interface SeriesChartProps extends ChartProps {
  /** For each line of the chart, where the API has its values. */
  addresses: readonly string[];
  /** The store's, so that new data are fetched. */
  version: number;
}

/** A chart whose points are not sent with the page. The last ones stay, dimmed, until the next have come. */
export function SeriesChart({ spec, addresses, version, ...props }: SeriesChartProps): ReactNode {
  const key = JSON.stringify([version, addresses, spec]);
  const loaded = useLoaded(key, async (signal): Promise<ChartSpec> => {
    const [{ pointsOf }, replies] = await Promise.all([
      import("@/lib/charts/series-line"),
      Promise.all(addresses.map((address) => fetchJson<HistoryAnswer>(address, signal))),
    ]);
    const lines = replies.map(({ observations, gaps }, at) => ({
      ...itemAt(spec.lines, at),
      points: pointsOf(observations, gaps),
    }));
    return { ...spec, lines };
  });
  const absence = loaded ? "The server did not send the chart's figures. Reload the page." : "Drawing the chart…";
  return (
    <div aria-busy={loaded !== undefined && loaded.key !== key} className="transition-opacity aria-busy:opacity-60">
      {typeof loaded?.value === "object" ? (
        <ChartView spec={loaded.value} {...props} />
      ) : (
        <ChartView spec={spec} absence={absence} {...props} />
      )}
    </div>
  );
}
