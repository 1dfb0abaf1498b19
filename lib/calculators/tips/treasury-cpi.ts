import { MONTH_WITHOUT_CPI } from "@/lib/catalog/price-index";
import { unique } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import { addMonths, type Day, dayOfMonthOf, startOfMonth } from "@/lib/finance/days";
import { FIRST_I_BOND, iBondPeriodOf } from "@/lib/finance/i-bonds";
import { referenceCpi } from "@/lib/finance/tips";
import { roundTo } from "@/lib/finance/units";
import { formatMonth } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import type { Sourced } from "../form/form";
import { type PriceLevel, priceLevel, warningsFor } from "../market/price-levels";

/**
 * The index by which the Treasury adjusts its bonds, where it is not BLS's of today. It keeps twelve months as
 * first published, which BLS later revised, and fixed a figure of its own for the month that BLS skipped.
 */
const TREASURY_CPI: Readonly<Record<Day, number>> = {
  "2000-01-01": 168.7,
  "2000-02-01": 169.7,
  "2000-03-01": 171.1,
  "2000-04-01": 171.2,
  "2000-05-01": 171.3,
  "2000-06-01": 172.3,
  "2000-07-01": 172.6,
  "2000-08-01": 172.7,
  "2016-05-01": 240.236,
  "2016-06-01": 241.038,
  "2016-07-01": 240.647,
  "2016-08-01": 240.853,
  [MONTH_WITHOUT_CPI]: 325.604,
};

function treasuryCpi(levels: readonly PriceLevel[], month: Day): number {
  return TREASURY_CPI[month] ?? priceLevel(levels, month).value;
}

export function departureFromBls(month: Day): string | undefined {
  const [value, name] = [TREASURY_CPI[month], formatMonth(month)];
  if (value === undefined) return undefined;
  return month === MONTH_WITHOUT_CPI
    ? `BLS published no index for ${name}. The Treasury fixed ${value} in its place, for TIPS only, and that figure is used here.`
    : `BLS later revised its index for ${name}. The Treasury keeps ${value}, as first published, and that figure is used here.`;
}

/** The index by which TIPS are adjusted on a day, and the months that it lies between. */
export function referenceIndex(
  levels: readonly PriceLevel[],
  date: Day,
): { value: number; from: number; to: number; months: Day[] } {
  const first = addMonths(startOfMonth(date), -3);
  const second = dayOfMonthOf(date) === 1 ? first : addMonths(first, 1);
  const [from, to] = [treasuryCpi(levels, first), treasuryCpi(levels, second)];
  return { value: referenceCpi(date, from, to), from, to, months: unique([first, second]) };
}

/** I bond rates are set each May and November, from the index's rise over the six months that ended two months before. */
export function announcedInflation(levels: readonly PriceLevel[], date: Day): Sourced<number> {
  if (date < FIRST_I_BOND) throw unavailable("There were no I bonds yet.");
  // May's rate is of the six months to March. The first bonds, of September 1998, had it too.
  const period = iBondPeriodOf(date);
  const end = addMonths(period, period === FIRST_I_BOND ? -6 : -2);
  const start = addMonths(end, -6);
  return {
    value: roundTo((treasuryCpi(levels, end) / treasuryCpi(levels, start) - 1) * 100, 2),
    source: `${creditOf([priceLevel(levels, end)])}: CPI from ${formatMonth(start)} to ${formatMonth(end)}`,
    warnings: warningsFor(levels, [start, end]),
  };
}
