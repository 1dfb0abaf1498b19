import { type Day, dayNumber } from "../finance/days";
import type { ChartLine, ChartPoint, Tone } from "./chart-spec";

interface DatedValues {
  readonly frequency: NonNullable<ChartLine["period"]>;
  readonly observations: readonly { readonly date: Day; readonly value: number }[];
  readonly gaps: readonly { readonly after: Day; readonly before: Day }[];
}

/** A series as a line that breaks at each gap. */
export function seriesLine({ observations, gaps, frequency }: DatedValues, label: string, tone: Tone): ChartLine {
  const points: ChartPoint[] = [
    ...observations.map(({ date, value }): ChartPoint => [dayNumber(date), Math.round(value * 1e4) / 1e4]),
    ...gaps.map(({ after, before }): ChartPoint => [Math.floor((dayNumber(after) + dayNumber(before)) / 2), null]),
  ];
  return { label, tone, period: frequency, points: points.sort(([a], [b]) => a - b) };
}
