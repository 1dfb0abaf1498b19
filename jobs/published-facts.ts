import { MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo, SeriesValue } from "@/lib/catalog/series-info";
import { type Day, isSunday, isWeekend, yearOf } from "@/lib/finance/days";
import { describeSeries } from "@/lib/series/describe";

export function describeValue({ series, date, value }: SeriesValue): string {
  return `${series} is ${value} on ${date}`;
}

/** Nothing for a publisher that keeps to no fixed number. */
export function decimalsOn({ decimals }: SeriesInfo, date: Day): number | undefined {
  return typeof decimals === "function" ? decimals(date) : decimals;
}

/** No rate that we hold has been 20%, Brazil's past apart, so as a fraction each is below this. */
export const MAX_FRACTION = 0.2;

function couldBeNearZero({ market, quantity }: SeriesInfo, date: Day): boolean {
  const [from, to] = MARKETS[market].nearZeroYears ?? [0, 0];
  return quantity === "inflation" || (yearOf(date) >= from && yearOf(date) <= to);
}

/** Where all these rates are as small as fractions, one that cannot have been so small in percent. */
export function findFraction<T extends SeriesValue>(values: readonly T[]): T | undefined {
  const rates = values.filter(({ series }) => describeSeries(series).unit === "percent");
  if (rates.some(({ value }) => Math.abs(value) >= MAX_FRACTION)) return undefined;
  return rates.find(({ series, date, value }) => value !== 0 && !couldBeNearZero(describeSeries(series), date));
}

function couldBeClosed({ frequency, oddDays }: SeriesInfo, date: Day): boolean {
  return frequency === "daily" && !oddDays?.includes(date);
}

function isOnWeekend({ market }: SeriesInfo, date: Day): boolean {
  return MARKETS[market].tradedOnSaturdays ? isSunday(date) : isWeekend(date);
}

export function isClosed(info: SeriesInfo, date: Day): boolean {
  const { market, holidays = MARKETS[market].holidays } = info;
  return couldBeClosed(info, date) && (isOnWeekend(info, date) || (holidays?.(yearOf(date)).has(date) ?? false));
}

export function whyNotPublished(info: SeriesInfo, { date, value }: SeriesValue): string | undefined {
  if (info.first && date < info.first) return `it begins on ${info.first}`;
  if (couldBeClosed(info, date) && isOnWeekend(info, date)) return "that day is on a weekend";
  return info.whyNotPublished?.(date, value);
}
