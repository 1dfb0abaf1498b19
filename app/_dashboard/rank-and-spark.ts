// The context of a figure: its rank in its own history, and a sparkline.
import type { SeriesInfo } from "@/lib/catalog/series-info";
import type { ChartPoint } from "@/lib/charts/chart-spec";
import { pointsOf } from "@/lib/charts/series-line";
import { addMonths } from "@/lib/finance/days";
import { yearsBetween } from "@/lib/finance/terms";
import type { RateAnswer } from "@/lib/rates/schemas";
import { describeSeries } from "@/lib/series/describe";
import { downsample } from "@/lib/series/history/downsample";
import { findGaps } from "@/lib/series/history/gaps";
import { percentileOf } from "@/lib/series/history/statistics";
import { loadSeries, sliceByDate } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/periods/tables";
import { AFTER_ALL_DAYS } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatYears } from "@/lib/text/format";

const SPARK_POINTS = 90;
/** Fewer would be scattered dots. */
const MIN_SPARK_POINTS = 12;

export function rankIn(history: readonly Observation[]): string | undefined {
  const [first, last] = [history[0], history.at(-1)];
  if (!first || !last) return undefined;
  const years = Math.round(yearsBetween(first.date, last.date));
  // Fewer values than that would be a few scattered days.
  if (years < 1 || history.length < 10 * years) return undefined;
  const share = percentileOf(last, history);
  const span = years === 10 ? "ten years" : years === 1 ? "year" : formatYears(years);
  return share === 0 ? `in the lowest 1% of the last ${span}` : `higher than ${share}% of the last ${span}`;
}

export function sparkOf(
  info: Pick<SeriesInfo, "market" | "frequency">,
  history: readonly Observation[],
): ChartPoint[] | undefined {
  const from = addMonths(history.at(-1)?.date ?? AFTER_ALL_DAYS, info.frequency === "daily" ? -12 : -60);
  const recent = sliceByDate(history, from, undefined);
  if (recent.length < MIN_SPARK_POINTS) return undefined;
  const gaps = findGaps(info, recent);
  return pointsOf(downsample(recent, gaps, SPARK_POINTS), gaps);
}

/** Without a sync, the ten-year still has its monthly means. */
export function monthlySpark(store: Snapshot, { market, kind, years, date }: RateAnswer): ChartPoint[] | undefined {
  if (kind !== "par" || years !== 10) return undefined;
  const id = longestTenYear(store, market);
  return sparkOf(describeSeries(id), sliceByDate(loadSeries(store, id), undefined, date));
}
