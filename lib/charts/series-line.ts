import { unique } from "@/lib/core/arrays";
import { type Day, dayNumber } from "@/lib/finance/days";
import { formatPeriod } from "@/lib/text/format";
import type { ChartLine, ChartPoint, Tone } from "./chart-spec";

interface DatedValues {
  readonly frequency: NonNullable<ChartLine["period"]>;
  readonly observations: readonly { readonly date: Day; readonly value: number }[];
  readonly gaps: readonly { readonly after: Day; readonly before: Day }[];
  readonly bundled?: { readonly first: Day; readonly last: Day; readonly all: boolean } | null;
}

function bundledMark({ bundled, frequency }: DatedValues): string | undefined {
  if (!bundled) return undefined;
  const days = unique([bundled.first, bundled.last]).map((day) => formatPeriod(day, frequency));
  return bundled.all ? "all values" : `${days.length > 1 ? "values from" : "the value of"} ${days.join(" to ")}`;
}

/** Points on a time axis, with a null in each gap. */
export function pointsOf(observations: DatedValues["observations"], gaps: DatedValues["gaps"]): ChartPoint[] {
  const points = observations.map(({ date, value }): ChartPoint => [dayNumber(date), Math.round(value * 1e4) / 1e4]);
  const breaks = gaps.map(({ after, before }): ChartPoint => [
    Math.floor((dayNumber(after) + dayNumber(before)) / 2),
    null,
  ]);
  return gaps.length > 0 ? [...points, ...breaks].sort((a, b) => a[0] - b[0]) : points;
}

/** A series as a line that breaks at each gap. */
export function seriesLine(values: DatedValues, label: string, tone: Tone): ChartLine {
  const { observations, gaps, frequency } = values;
  return { label, tone, period: frequency, bundled: bundledMark(values), points: pointsOf(observations, gaps) };
}
