import type { ReactNode } from "react";
import type { ChartProps } from "./chart-view";
import { PackedChart } from "./packed-chart";

/** A chart on a page that the server draws. React takes longer over each of its points than JSON does over all. */
export function Chart({ spec, alongside = [], ...props }: ChartProps): ReactNode {
  const { title, source, x, y, lines } = spec;
  const outline = {
    title,
    source,
    x,
    y,
    lines: lines.map(({ label, tone, style, bundled, bases }) => ({ label, tone, style, bundled, bases, points: [] })),
  };
  return <PackedChart outline={outline} packed={JSON.stringify([spec, ...alongside])} {...props} />;
}
