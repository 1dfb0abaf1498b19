import { type Day, dayOfMonthOf, daysBetween, endOfMonth, monthNumberOf, monthsBetween, startOfMonth } from "./days";

/** As spreadsheets' PRICE and YIELD have them. */
export const DAY_COUNTS = ["actual/actual", "30/360", "30e/360", "actual/360", "actual/365"] as const;
export type DayCount = (typeof DAY_COUNTS)[number];

function isEndOfFebruary(day: Day): boolean {
  return monthNumberOf(day) === 2 && day === endOfMonth(day);
}

export function countDays(dayCount: DayCount, from: Day, to: Day): number {
  if (!dayCount.startsWith("30")) return daysBetween(from, to);
  let [first, last] = [dayOfMonthOf(from), dayOfMonthOf(to)];
  if (last === 31 && (dayCount === "30e/360" || first >= 30)) last = 30;
  if (dayCount === "30/360" && isEndOfFebruary(from)) [first, last] = [30, isEndOfFebruary(to) ? 30 : last];
  return 30 * monthsBetween(startOfMonth(from), startOfMonth(to)) + last - Math.min(first, 30);
}

/** The length of a coupon period. */
export function periodDays(dayCount: DayCount, from: Day, to: Day, couponsPerYear: number): number {
  return dayCount === "actual/actual"
    ? daysBetween(from, to)
    : (dayCount === "actual/365" ? 365 : 360) / couponsPerYear;
}
