import { unique } from "@/lib/core/arrays";
import { invalid, quoted, Refusal } from "@/lib/core/refusal";
import { addDays, type Day, dayOf, endOfMonth, isDay } from "@/lib/finance/days";
import { lengthInYears, parseTerm, type Term } from "@/lib/finance/terms";
import { formatDay, MONTH_NAMES } from "./format";
import { halfWidth } from "./width";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateOptions {
  readonly dateOrder?: DateOrder;
  /** A two-digit year is the latest one that does not come after this. */
  readonly latestYear: number;
}

const JAPANESE_ERAS: Readonly<Record<string, number>> = { s: 1925, h: 1988, r: 2018 };
export const SPREADSHEET_DAY_ZERO = "1899-12-30";
const TIME_OF_DAY = /[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m|z|[+-]\d\d:?\d\d)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const DAY_AND_MONTH_IN_DIGITS = /^(\d{1,2})([/.-]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;

type Parts = [year: string, month: string, day: string];

/** Each spelling that cannot be read two ways, and where its year, month and day stand. */
const SPELLINGS: readonly (readonly [RegExp, (parts: Parts) => Parts])[] = [
  [/^(\d{4})[-/.年] ?(\d{1,2})[-/.月] ?(\d{1,2})日?$/, (parts) => parts],
  [/^(\d{4})(\d\d)(\d\d)$/, (parts) => parts],
  [/^([shr]\d{1,2})\.(\d{1,2})\.(\d{1,2})$/, (parts) => parts],
  [/^(\d{4})[-/ ]([a-z]{3,9})[-/ ](\d{1,2})$/, (parts) => parts],
  [
    /^(\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\d{4}|\d\d)$/,
    ([day, month, year]) => [year, month, day],
  ],
  [
    /^([a-z]{3,9})\.?[-/ ](\d{1,2})(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/,
    ([month, day, year]) => [year, month, day],
  ],
  [/^(\d{4})(?:[-/]|(?= ?[a-z]) ?)(\d\d|[a-z]{3,9})$/, ([year, month]) => [year, month, "1"]],
  [/^([a-z]{3,9})[-/ ](\d{4}|\d\d)$/, ([month, year]) => [year, month, "1"]],
];

export function monthNumber(name: string): number | undefined {
  const index = MONTH_NAMES.findIndex(
    (month) => name.length >= 3 && month.toLowerCase().startsWith(name.toLowerCase()),
  );
  return index < 0 ? undefined : index + 1;
}

function fullYear(written: string, latestYear: number): number {
  const era = JAPANESE_ERAS[written.charAt(0)];
  if (era) return era + Number(written.slice(1));
  return written.length === 2 ? latestYear - ((latestYear - Number(written)) % 100) : Number(written);
}

function assemble([year, month, day]: Parts, latestYear: number): Day | undefined {
  const date = dayOf(fullYear(year, latestYear), monthNumber(month) ?? Number(month), Number(day));
  return isDay(date) ? date : undefined;
}

function bare(cell: string): string {
  return halfWidth(cell.slice(0, 60)).toLowerCase().replace(/\s+/g, " ").replace(TIME_OF_DAY, "").replace(WEEKDAY, "");
}

/** For a caller that knows the order. A file's dates go through `dateReader`. */
export function readDate(cell: string, order: DateOrder, latestYear = 2099): Day | undefined {
  if (isDay(cell)) return cell;
  const text = bare(cell);
  const [, first, , second = "", year = ""] = DAY_AND_MONTH_IN_DIGITS.exec(text) ?? [];
  if (first) return assemble(order === "dmy" ? [year, second, first] : [year, first, second], latestYear);
  if (/^[1-6]\d{4}(\.0+)?$/.test(text)) return addDays(SPREADSHEET_DAY_ZERO, Number(text));
  for (const [pattern, arrange] of SPELLINGS) {
    const [, a, b = "", c = ""] = pattern.exec(text) ?? [];
    if (a) return assemble(arrange([a, b, c]), latestYear);
  }
  return undefined;
}

export function looksLikeDate(cell: string): boolean {
  return DATE_ORDERS.some((order) => readDate(cell, order) !== undefined);
}

export function dependsOnOrder(cell: string): boolean {
  return DAY_AND_MONTH_IN_DIGITS.test(bare(cell));
}

export function decideOrder(cells: readonly string[], latestYear?: number): DateOrder {
  const readings = cells
    .filter(dependsOnOrder)
    .map((cell) => ({ cell, dmy: readDate(cell, "dmy", latestYear), mdy: readDate(cell, "mdy", latestYear) }));
  const dayFirst = readings.find(({ dmy, mdy }) => dmy && !mdy);
  const monthFirst = readings.find(({ dmy, mdy }) => mdy && !dmy);
  if (dayFirst && monthFirst) {
    throw invalid(
      `The dates are mixed: ${quoted(dayFirst.cell)} has the day first and ${quoted(monthFirst.cell)} the month. Write them all one way.`,
    );
  }
  const unclear = readings.find(({ dmy, mdy }) => dmy !== mdy);
  if (unclear && !dayFirst && !monthFirst) {
    const message = `${quoted(unclear.cell)} could be ${unclear.dmy} or ${unclear.mdy}, and no other date settles it.`;
    throw new Refusal("invalid", message, undefined, "ambiguous-date-order");
  }
  return dayFirst ? "dmy" : "mdy";
}

/** Decides day-first or month-first over all of a file's dates, and never guesses. */
export function dateReader(
  cells: readonly string[],
  { dateOrder, latestYear }: DateOptions,
): (cell: string) => Day | undefined {
  const order = dateOrder ?? decideOrder(cells, latestYear);
  return (cell) => readDate(cell, order, latestYear);
}

/** Every day that typed text could mean. Its year must be in full, and a bare number is no date. */
export function dayReadings(text: string): Day[] {
  if (!/\d{4}/.test(text) || /^\d{5}(\.0+)?$/.test(text)) return [];
  // As they are keyed in: 25102023, and 05/2022 for a month.
  const spelt = text
    .replace(/^(\d\d)(\d\d)((18|19|20|21)\d\d)$/, "$1/$2/$3")
    .replace(/^(\d\d?)[-/.](\d{4})$/, "$2-$1-1");
  return unique(DATE_ORDERS.flatMap((order) => readDate(spelt, order) ?? []));
}

/** A month alone stands for its first day. */
export function parseDay(text: string): Day {
  const [day, other] = dayReadings(text);
  if (!day && !/\d{4}/.test(text) && looksLikeDate(text))
    throw invalid(`${quoted(text)} needs its year in full, as in 11 Oct 2024.`);
  if (!day) throw invalid(`${quoted(text)} is not a date in the calendar. Write YYYY-MM-DD, or such as 11 Oct 2024.`);
  if (other)
    throw invalid(`${quoted(text)} could be ${formatDay(day)} or ${formatDay(other)}. Write the one that you mean.`);
  return day;
}

export function isMonthAlone(text: string): boolean {
  return (text.match(/\d+|[a-z]{3,}/gi) ?? []).length === 2;
}

/** For the end of a span, where a month alone includes all its days. */
export function parseLastDay(text: string): Day {
  return isMonthAlone(text) ? endOfMonth(parseDay(text)) : parseDay(text);
}

/** A term, whose maturity date may be written in any way that names its day. */
export function parseTypedTerm(text: string, shortest?: number): Term {
  const isDate = lengthInYears(text) === undefined && !isMonthAlone(text) && dayReadings(text).length > 0;
  return parseTerm(isDate ? parseDay(text) : text, shortest);
}

export function isYearAlone(text: string): boolean {
  return /^[12]\d{3}$/.test(text);
}
