import { MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo, SeriesValue } from "@/lib/catalog/series-info";
import { type Day, isSunday, isWeekend, yearOf } from "@/lib/finance/days";

/** Nothing for a publisher that keeps to no fixed number. */
export function decimalsOn({ decimals }: SeriesInfo, date: Day): number | undefined {
  return typeof decimals === "function" ? decimals(date) : decimals;
}

export function couldBeNearZero({ market, measure }: SeriesInfo, date: Day): boolean {
  const [from, to] = MARKETS[market].nearZeroYears ?? [0, 0];
  return measure === "inflation" || (yearOf(date) >= from && yearOf(date) <= to);
}

export function whyNotPublished(info: SeriesInfo, { date, value }: SeriesValue): string | undefined {
  const { first, frequency, market, oddDays } = info;
  if (first && date < first) return `it begins on ${first}`;
  const isClosed = MARKETS[market].tradedOnSaturdays ? isSunday(date) : isWeekend(date);
  if (frequency === "daily" && isClosed && !oddDays?.includes(date)) return "that day is on a weekend";
  return info.whyNotPublished?.(date, value);
}
