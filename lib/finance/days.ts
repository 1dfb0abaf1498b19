/** `YYYY-MM-DD`, with no time or zone. Days compare as text. A month is dated its first day. */
export type Day = string;

const MS_PER_DAY = 86_400_000;

export function dayOf(year: number, month = 1, dayOfMonth = 1): Day {
  return `${String(year).padStart(4, "0")}-${month < 10 ? "0" : ""}${month}-${dayOfMonth < 10 ? "0" : ""}${dayOfMonth}`;
}

export function yearOf(day: Day): number {
  return Number(day.slice(0, 4));
}

export function monthNumberOf(day: Day): number {
  return Number(day.slice(5, 7));
}

export function dayOfMonthOf(day: Day): number {
  return Number(day.slice(8, 10));
}

export function startOfMonth(day: Day): Day {
  return `${day.slice(0, 8)}01`;
}

export function endOfMonth(day: Day): Day {
  return `${day.slice(0, 8)}${daysInMonth(day)}`;
}

export function daysInMonth(day: Day): number {
  const [year, month] = [yearOf(day), monthNumberOf(day)];
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export function isDay(text: string): boolean {
  return /^[12]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[123]\d)$/.test(text) && dayOfMonthOf(text) <= daysInMonth(text);
}

/** Days since 1970-01-01. Worked from the digits, since a page asks it thousands of times. */
export function dayNumber(day: Day): number {
  const pair = (at: number): number => day.charCodeAt(at) * 10 + day.charCodeAt(at + 1) - 528;
  const month = pair(5);
  // A year that begins in March has its leap day last.
  const year = pair(0) * 100 + pair(2) - (month < 3 ? 1 : 0);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return 365 * year + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + pair(8) - 719_469;
}

export function fromDayNumber(days: number): Day {
  const date = new Date(Math.round(days) * MS_PER_DAY);
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

export interface DaySpan {
  readonly first: Day;
  readonly last: Day;
}

/** Of a list that is not empty, in any order. */
export function spanOf(dated: readonly { readonly date: Day }[]): DaySpan {
  const days = dated.map(({ date }) => date);
  return { first: days.reduce((a, b) => (a < b ? a : b)), last: days.reduce((a, b) => (a > b ? a : b)) };
}

export function earlierOf(day: Day, other: Day | undefined): Day {
  return other && other < day ? other : day;
}

export function daysBetween(from: Day, to: Day): number {
  return dayNumber(to) - dayNumber(from);
}

export function addDays(day: Day, days: number): Day {
  return fromDayNumber(dayNumber(day) + days);
}

export function monthsBetween(from: Day, to: Day): number {
  return (yearOf(to) - yearOf(from)) * 12 + monthNumberOf(to) - monthNumberOf(from);
}

/** A day that the target month lacks becomes its last: a month before 31 March is 28 February. */
export function addMonths(day: Day, months: number): Day {
  const count = yearOf(day) * 12 + monthNumberOf(day) - 1 + months;
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  const wanted = dayOfMonthOf(day);
  return dayOf(year, month, wanted <= 28 ? wanted : Math.min(wanted, daysInMonth(dayOf(year, month))));
}

/** Mondays to Fridays strictly between two days. */
export function weekdaysBetween(from: Day, to: Day): number {
  const weekdaysBefore = (days: number): number => {
    const sinceMonday = days + 3; // 1970-01-01 was a Thursday
    const weeks = Math.floor(sinceMonday / 7);
    return weeks * 5 + Math.min(sinceMonday - weeks * 7, 5);
  };
  return Math.max(0, weekdaysBefore(dayNumber(to)) - weekdaysBefore(dayNumber(from) + 1));
}

/** 0 for Monday, to 6 for Sunday. */
export function weekdayOf(day: Day): number {
  return (((dayNumber(day) + 3) % 7) + 7) % 7;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) >= 5;
}

export function isSunday(day: Day): boolean {
  return weekdayOf(day) === 6;
}
