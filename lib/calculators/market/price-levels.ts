import { MONTH_WITHOUT_CPI } from "@/lib/catalog/price-index";
import { itemAt, mean, partitionPoint } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import { type Day, monthNumberOf, yearOf } from "@/lib/finance/days";
import { withoutNoise } from "@/lib/finance/units";
import type { Evidence } from "@/lib/series/evidence";
import { isYearAlone } from "@/lib/text/dates";
import { formatMonth } from "@/lib/text/format";
import type { Warning } from "@/lib/warnings/warning";

export interface PriceLevel extends Pick<Evidence, "date" | "value" | "publisher" | "origin"> {
  /** Only where it is flagged as a lone jump. */
  readonly warnings?: readonly Warning[];
}

export function warningsFor(levels: readonly PriceLevel[], months: readonly Day[]): Warning[] {
  return levels.flatMap(({ date, warnings }) => (warnings && months.includes(date) ? warnings : []));
}

/** A month's index, or a refusal that offers the months beside it. */
export function priceLevel(levels: readonly PriceLevel[], month: Day, field?: string): PriceLevel {
  const earlier = partitionPoint(levels, ({ date }) => date < month);
  const [before, next] = [levels[earlier - 1], levels[earlier]];
  if (next?.date === month) return next;
  const cause =
    month === MONTH_WITHOUT_CPI
      ? `BLS published nothing for ${formatMonth(month)}, during a lapse in appropriations`
      : `The store has no index for ${formatMonth(month)}`;
  const offers = [before, next].flatMap((nearest) => (nearest ? [nearest.date.slice(0, 7)] : []));
  throw unavailable(`${cause}. ${offers.length > 0 ? `Use ${offers.join(" or ")}.` : "Run a sync first."}`, field);
}

/** The index of a month, or its mean over a year. */
export interface PeriodLevel {
  readonly name: string;
  readonly value: number;
  readonly months: readonly PriceLevel[];
  /** Its middle, in months since the year 0. */
  readonly middle: number;
}

/** For YYYY-MM or YYYY. */
export function periodLevel(levels: readonly PriceLevel[], period: string, field: string): PeriodLevel {
  const ofYear = isYearAlone(period) ? levels.filter(({ date }) => date.startsWith(period)) : [];
  const months = ofYear.length > 0 ? ofYear : [priceLevel(levels, `${period}-01-01`.slice(0, 10), field)];
  const [first, last] = [itemAt(months, 0).date, itemAt(months, -1).date];
  return {
    name: isYearAlone(period) ? period : formatMonth(first),
    value: withoutNoise(mean(months.map(({ value }) => value))),
    months,
    middle: yearOf(first) * 12 + (monthNumberOf(first) + monthNumberOf(last)) / 2,
  };
}
