import { MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { type Day, daysBetween, monthsBetween, weekdaysBetween } from "@/lib/finance/days";
import type { Observation } from "@/lib/store/records";
import { type Frequency, isByDay } from "@/lib/text/format";

/** The observations on either side of a stretch without data. */
export interface Gap {
  readonly after: Day;
  readonly before: Day;
}

/** Weekends and holidays are not gaps. */
export function isGap(
  info: Pick<SeriesInfo, "market" | "frequency">,
  after: Day,
  before: Day,
  frequency: Frequency = info.frequency,
): boolean {
  if (!isByDay(frequency)) return monthsBetween(after, before) > (frequency === "monthly" ? 1 : 12);
  if (info.frequency === "step") return daysBetween(after, before) > 1;
  return weekdaysBetween(after, before) > MARKETS[info.market].longestClosure;
}

export function findGaps(
  info: Pick<SeriesInfo, "market" | "frequency">,
  observations: readonly Observation[],
  frequency: Frequency = info.frequency,
): Gap[] {
  const gaps: Gap[] = [];
  let after: Day | undefined;
  for (const { date } of observations) {
    if (after !== undefined && isGap(info, after, date, frequency)) gaps.push({ after, before: date });
    after = date;
  }
  return gaps;
}
