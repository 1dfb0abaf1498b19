// What puts a figure in its place: its own history, its rank in that, and a sparkline.
import { type SparkPaths, sparkPaths } from "@/app/_components/sparkline";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { pointsOf } from "@/lib/charts/series-line";
import { addMonths, daysBetween } from "@/lib/finance/days";
import { neighbours } from "@/lib/finance/quotes";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { itemAt } from "@/lib/lists";
import type { RateAnswer } from "@/lib/rates/rate";
import { matched } from "@/lib/series/derivations";
import { describeSeries } from "@/lib/series/describe";
import { findGaps } from "@/lib/series/gaps";
import { between, loadSeries } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/period-tables";
import { AFTER_ALL_DAYS } from "@/lib/series/stored-days";
import { thin } from "@/lib/series/thin";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatYears } from "@/lib/text/format";

const SPARK_POINTS = 90;
/** Fewer would be scattered dots. */
const LEAST_SPARK_POINTS = 12;

/** A term's own history over ten years: between two tenors, on the straight line, as the rate itself is found. */
export function termHistory(
  store: Snapshot,
  family: string,
  tenors: readonly { tenor: string; years: number }[],
  { years, date }: RateAnswer,
): Observation[] {
  const [below, above] = neighbours(tenors, years);
  const [shorter = [], longer] = (above ? [below, above] : [below]).map(({ tenor }) =>
    between(loadSeries(store, `${family}-${tenor}`), addMonths(date, -120), date),
  );
  if (!above || !longer) return shorter;
  const weight = (years - below.years) / (above.years - below.years);
  return matched(shorter, longer, (low, high) => low + weight * (high - low));
}

export function rankIn(history: readonly Observation[]): string | undefined {
  const years =
    history.length > 1 ? Math.round(daysBetween(itemAt(history, 0).date, itemAt(history, -1).date) / DAYS_PER_YEAR) : 0;
  // Fewer values than that would be a few scattered days.
  if (years < 1 || history.length < 10 * years) return undefined;
  const { value } = itemAt(history, -1);
  const below = history.reduce((count, each) => count + (each.value < value ? 1 : 0), 0);
  const [share, span] = [
    Math.floor((100 * below) / history.length),
    years === 10 ? "ten years" : years === 1 ? "year" : formatYears(years),
  ];
  return share === 0 ? `at the bottom of the last ${span}` : `higher than ${share}% of the last ${span}`;
}

export function sparkOf(
  info: Pick<SeriesInfo, "market" | "frequency">,
  history: readonly Observation[],
): SparkPaths | undefined {
  const recent = between(
    history,
    addMonths(history.at(-1)?.date ?? AFTER_ALL_DAYS, info.frequency === "daily" ? -12 : -60),
    undefined,
  );
  if (recent.length < LEAST_SPARK_POINTS) return undefined;
  const gaps = findGaps(info, recent);
  return sparkPaths({ points: pointsOf(thin(recent, gaps, SPARK_POINTS), gaps) });
}

/** Without a sync, the ten-year still has its monthly means. */
export function monthlySpark(store: Snapshot, { market, kind, years, date }: RateAnswer): SparkPaths | undefined {
  if (kind !== "par" || years !== 10) return undefined;
  const id = longestTenYear(store, market);
  return sparkOf(describeSeries(id), between(loadSeries(store, id), undefined, date));
}
