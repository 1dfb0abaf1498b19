import { type Day, dayOfMonthOf, isDay, monthNumberOf, yearOf } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import { decimalsOf, signOf } from "./currency-signs";

export const MONTH_NAMES = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;

/** Stands where a figure is missing. */
export const NO_VALUE = "–";

/** With thousands separators and a true minus sign, the same in every locale. */
export function formatNumber(value: number, decimals = 2): string {
  const rounded = roundTo(value, decimals);
  const [sign, digits] = [rounded < 0 ? "−" : "", Math.abs(rounded).toFixed(decimals)];
  return (
    sign +
    (Math.abs(rounded) < 1000 ? digits : digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")))
  );
}

/** Up to so many decimals, for workings: 4.89, not 4.890000. */
export function formatExact(value: number, decimals = 6): string {
  return formatNumber(value, decimals)
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "");
}

/** The usual decimals, or as many more as a small figure needs for so many significant digits. */
export function decimalsToShow(value: number, significant: number, usual = 2): number {
  const needed = value === 0 ? 0 : significant - 1 - Math.floor(Math.log10(Math.abs(value)));
  return Math.max(usual, Math.min(needed, 12));
}

export function formatPercent(value: number, decimals = 2): string {
  return `${formatNumber(value, decimals)}%`;
}

/** A negative figure inside a formula is bracketed, so that signs never collide. */
export function bracketed(figure: string): string {
  return figure.startsWith("−") ? `(${figure})` : figure;
}

/** A rate inside a formula. */
export function formatOperand(percent: number): string {
  return bracketed(`${formatExact(percent)}%`);
}

export function formatSigned(value: number, decimals = 0): string {
  return (roundTo(value, decimals) > 0 ? "+" : "") + formatNumber(value, decimals);
}

export function formatBasisPoints(value: number): string {
  return `${formatSigned(value)} bp`;
}

export function formatMonth(month: Day): string {
  return `${MONTH_NAMES[monthNumberOf(month) - 1] ?? ""} ${yearOf(month)}`;
}

/** "19 Oct 2026". */
export function formatDay(day: Day): string {
  return `${dayOfMonthOf(day)} ${MONTH_NAMES[monthNumberOf(day) - 1]?.slice(0, 3)} ${yearOf(day)}`;
}

export function formatMoney(value: number, currency: string, decimals = decimalsOf(currency)): string {
  return formatNumber(value, decimals).replace(/^−?/, (minus) => minus + (signOf(currency) ?? `${currency}\u00a0`));
}

/** From the shortest period to the longest. */
export const FREQUENCIES = ["step", "daily", "monthly", "annual"] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const PERIOD_NAMES = { step: "day", daily: "day", monthly: "month", annual: "year" } as const;

export function longestFrequency(frequencies: readonly Frequency[]): Frequency {
  return FREQUENCIES.findLast((frequency) => frequencies.includes(frequency)) ?? "step";
}

/** Its values are of days, not of longer periods. */
export function isByDay(frequency: Frequency): frequency is "step" | "daily" {
  return frequency === "step" || frequency === "daily";
}

export function formatPeriod(date: Day, frequency: Frequency): string {
  if (isByDay(frequency)) return date;
  return frequency === "monthly" ? formatMonth(date) : String(yearOf(date));
}

/** As pages write it. A monthly figure is of its month, not of the first day under which it is stored. */
export function writePeriod(date: Day, frequency: Frequency): string {
  return isByDay(frequency) ? formatDay(date) : formatPeriod(date, frequency);
}

/** An ISO instant in UTC, so that every reader sees the same text. */
export function formatInstant(instant: string): string {
  return `${instant.slice(0, 10)} ${instant.slice(11, 16)} UTC`;
}

export function formatCount(count: number, noun: string): string {
  return `${formatExact(count, 4)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "10 years", "3 months", "45 days". */
export function formatYears(years: number): string {
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
  if (years >= 1 || years === 0) return formatCount(years, "year");
  if (isWhole(years * 24)) return formatCount(years * 12, "month");
  return isWhole(years * 365) ? formatCount(Math.round(years * 365), "day") : formatCount(years, "year");
}

/** "10-year", "3-month". */
export function formatTenor(years: number): string {
  return formatYears(years).replace(" ", "-").replace(/s$/, "");
}

export function formatList(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1) ?? ""}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For a label inside a sentence. "CD's yield" keeps its capitals. */
export function uncapitalised(text: string): string {
  return text.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}

export function orDash(value: number | null | undefined, format: (value: number) => string = formatNumber): string {
  return value === null || value === undefined ? NO_VALUE : format(value);
}

/** "the US Treasury", but "Japan's Ministry of Finance" and "Robert Shiller". */
export function withArticle(name: string): string {
  return /^(\w+'s|Robert) /.test(name) ? name : `the ${name}`;
}

/** Quoted text, or else a day or a month as programs write it. One inside an address or an id is passed over. */
const QUOTED_OR_DATE = /"[^"]*"|(?<![\w=/-])[12]\d{3}-\d\d(-\d\d)?(?![\w-])/g;

/** The engine's sentences and tables have dates as programs read them. Pages show them as people do. */
export function writeDates(text: string): string {
  return text.replace(QUOTED_OR_DATE, (found) =>
    isDay(found) ? formatDay(found) : isDay(`${found}-01`) ? formatMonth(`${found}-01`) : found,
  );
}
