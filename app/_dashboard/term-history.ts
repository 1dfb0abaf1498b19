// What puts a figure in its place: its own history, its rank in that, and a sparkline.
import { type SparkPaths, sparkPaths } from "@/app/_components/sparkline";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { pointsOf } from "@/lib/charts/series-line";
import { itemAt, partitionPoint } from "@/lib/core/arrays";
import { addMonths, type Day, daysBetween } from "@/lib/finance/days";
import { neighbours } from "@/lib/finance/quotes";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import type { RateAnswer } from "@/lib/rates/schemas";
import { joinByDate } from "@/lib/series/derived/formulas";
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

/** Two tenors on the days that have both. */
interface Pair {
  readonly dates: readonly Day[];
  readonly shorter: readonly number[];
  readonly longer: readonly number[];
}

function pairOf(store: Snapshot, shorterId: string, longerId: string): Pair {
  return store.cached(`pair ${shorterId} ${longerId}`, () => {
    const [left, right] = [loadSeries(store, shorterId), loadSeries(store, longerId)];
    const [shorter, longer] = [joinByDate(left, right, (value) => value), joinByDate(right, left, (value) => value)];
    const values = (list: readonly Observation[]): number[] => list.map(({ value }) => value);
    return {
      dates: shorter.map(({ date }) => date),
      shorter: values(shorter),
      longer: values(longer),
    };
  });
}

/** As two lists, since ten years of days are too many to make an object of each for every page. */
export interface TermHistory {
  readonly dates: readonly Day[];
  readonly values: readonly number[];
}

/** A term's own history over ten years: between two tenors, on the straight line, as the rate itself is found. */
export function termHistory(
  store: Snapshot,
  family: string,
  tenors: readonly { tenor: string; years: number }[],
  { years, date }: RateAnswer,
): TermHistory {
  const [below, above = below] = neighbours(tenors, years);
  const { dates, shorter, longer } = pairOf(store, `${family}-${below.tenor}`, `${family}-${above.tenor}`);
  const weight = above === below ? 0 : (years - below.years) / (above.years - below.years);
  const first = addMonths(date, -120);
  const [start, end] = [partitionPoint(dates, (day) => day < first), partitionPoint(dates, (day) => day <= date)];
  const values = shorter.slice(start, end).map((low, at) => low + weight * ((longer[start + at] ?? low) - low));
  return { dates: dates.slice(start, end), values };
}

export function rankIn({ dates, values }: TermHistory): string | undefined {
  const years = dates.length > 1 ? Math.round(daysBetween(itemAt(dates, 0), itemAt(dates, -1)) / DAYS_PER_YEAR) : 0;
  // Fewer values than that would be a few scattered days.
  if (years < 1 || dates.length < 10 * years) return undefined;
  const share = percentileOf(itemAt(values, -1), values);
  const span = years === 10 ? "ten years" : years === 1 ? "year" : formatYears(years);
  return share === 0 ? `at the bottom of the last ${span}` : `higher than ${share}% of the last ${span}`;
}

/** Enough of its end for a sparkline. */
export function endOf({ dates, values }: TermHistory): Observation[] {
  const start = Math.max(0, dates.length - 366);
  return dates.slice(start).map((date, at) => ({ date, value: itemAt(values, start + at) }));
}

export function sparkOf(
  info: Pick<SeriesInfo, "market" | "frequency">,
  history: readonly Observation[],
): SparkPaths | undefined {
  const recent = sliceByDate(
    history,
    addMonths(history.at(-1)?.date ?? AFTER_ALL_DAYS, info.frequency === "daily" ? -12 : -60),
    undefined,
  );
  if (recent.length < MIN_SPARK_POINTS) return undefined;
  const gaps = findGaps(info, recent);
  return sparkPaths({ points: pointsOf(downsample(recent, gaps, SPARK_POINTS), gaps) });
}

/** Without a sync, the ten-year still has its monthly means. */
export function monthlySpark(store: Snapshot, { market, kind, years, date }: RateAnswer): SparkPaths | undefined {
  if (kind !== "par" || years !== 10) return undefined;
  const id = longestTenYear(store, market);
  return sparkOf(describeSeries(id), sliceByDate(loadSeries(store, id), undefined, date));
}
