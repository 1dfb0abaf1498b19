import { addDays, type Day, isWeekend, weekdaysBetween, yearOf } from "./days";

/** The weekdays of a year on which a market is closed. */
export type Calendar = (year: number) => ReadonlySet<Day>;

export function isBusinessDay(day: Day, holidays: Calendar): boolean {
  return !isWeekend(day) && !holidays(yearOf(day)).has(day);
}

/** So many business days later, or earlier for a negative count. */
export function addBusinessDays(day: Day, count: number, holidays: Calendar): Day {
  let reached = day;
  for (let left = Math.abs(count); left > 0;) {
    reached = addDays(reached, Math.sign(count));
    if (isBusinessDay(reached, holidays)) left -= 1;
  }
  return reached;
}

/** Counting `from`, but not `to`. */
export function businessDaysBetween(from: Day, to: Day, holidays: Calendar): number {
  let count = weekdaysBetween(addDays(from, -1), to);
  for (let year = yearOf(from); year <= yearOf(to); year++) {
    for (const day of holidays(year)) if (day >= from && day < to) count -= 1;
  }
  return count;
}
