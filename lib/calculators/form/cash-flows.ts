import { itemAt } from "@/lib/core/arrays";
import { attempt, invalid, optional, quoted, Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { parseTerm, type Term } from "@/lib/finance/terms";
import { dateReader, isMonthAlone, looksLikeDate } from "@/lib/text/dates";
import { formatNumber } from "@/lib/text/format";
import { decimalMarkOf, isPointInDoubt, parseAmount } from "@/lib/text/numbers";
import { type Warning, warningsFrom } from "@/lib/warnings/warning";

const MAX_FLOWS = 1000;
export const MAX_FLOW_TEXT_LENGTH = 30_000;
const MAX_AMOUNT = 1e15;
const LATEST_FIRST_YEAR = 30;

export interface ParsedFlows {
  readonly text: string;
  readonly flows: readonly { readonly when: Term; readonly amount: number }[];
  readonly warnings: readonly Warning[];
}

const COUNTED_YEAR = /^(?:year|yr|y)\.? ?(\d+(?:\.\d+)?)$/i;
/** 2027, FY2027, FY27, and an analyst's 2027E. */
const CALENDAR_YEAR = /^(?:[fc]y ?'?(\d\d)|(?:[fc]y ?|year )?((?:19|20)\d\d))[aefp]?$/i;

function yearEndOf(when: string): Day | undefined {
  const [, short, full] = CALENDAR_YEAR.exec(when) ?? [];
  return (full ?? short) && `${full ?? `20${short}`}-12-31`;
}

export function isTime(cell: string): boolean {
  const isTerm = !/,\d{3}/.test(cell) && optional(() => parseTerm(cell, 0)) !== undefined;
  return isTerm || COUNTED_YEAR.test(cell) || CALENDAR_YEAR.test(cell) || (/\D/.test(cell) && looksLikeDate(cell));
}

/** `12,500` on a line of its own is an amount, or else 500 in year 12. Only years that count up from the start decide it. */
export function hasDoubtfulCommas(lines: readonly string[]): boolean {
  const figures = lines.filter((line) => /\d/.test(line));
  const years = figures.map((line) => Number(/^(\d{1,3}),[1-9]\d\d(\.\d+)?$/.exec(line)?.[1]));
  const countsUp = years.every((year, at) => (at === 0 ? year <= 1 && years.length > 1 : year > itemAt(years, at - 1)));
  return (
    figures.some((line) => /^[1-9]\d{0,2},\d{3}(\.\d+)?$/.test(line)) &&
    figures.every((line) => parseAmount(line) !== undefined && !/,(\d\d?|\d{4,})(\D|$)|\d\s+\d/.test(line)) &&
    !countsUp
  );
}

/** In `1:1,000,2:1,000`, a comma ends a flow only where the next flow's time and colon follow. */
function entriesOf(text: string): string[] {
  return text
    .split(/[\r\n]+|[,;](?=[^,;:\t\r\n]{1,20}:)/)
    .map((entry) => entry.trim().replace(/[,;]+$/, ""))
    .filter(Boolean);
}

function cellsOf(entry: string): [when: string, amount: string] {
  const separator = ["\t", ":", ";", ","].find((candidate) => entry.includes(candidate));
  const at =
    separator === undefined || (separator === "," && /^[^\s,]+ +[^\s,]/.test(entry) && !/[a-z]/i.test(entry))
      ? entry.indexOf(" ")
      : entry.indexOf(separator);
  const unquoted = (cell: string): string => cell.trim().replace(/^"(.*)"$/, "$1");
  return at < 0 ? [entry, ""] : [unquoted(entry.slice(0, at)), unquoted(entry.slice(at + 1))];
}

function amountOf(written: string, hasDecimalCommas: boolean): number {
  // Accountants show 0 as a dash.
  if (/^\D?[-–]$/.test(written.replaceAll(" ", ""))) return 0;
  const cell = hasDecimalCommas && isPointInDoubt(written) ? written.replace(".", "") : written;
  // A third column, or an amount that has lost its time, must not run into this one.
  const hasSecondFigure = /;|\d (?!\d{3}(\D|$))\d|,\d{4}|\d{4},\d{3}/.test(cell);
  const amount = hasSecondFigure ? undefined : parseAmount(cell);
  if (amount === undefined)
    throw invalid(cell ? `${quoted(cell)} is not one amount.` : "It needs a time and an amount.");
  if (Math.abs(amount) > MAX_AMOUNT) throw invalid("The amount is too large.");
  return amount;
}

export type FlowRow = readonly [when: string, amount: string];

/** A dash, a blank and a spreadsheet's error stand where an amount would. */
export function isHeading(cell: string): boolean {
  return !/\d|^\W*[-–]$|^$|^#[A-Z/]+[!?]?$|^n\/?a$/i.test(cell);
}

function figuresIn(entry: string): string[] {
  const cells = entry.split("\t").map((cell) => cell.trim());
  return isHeading(itemAt(cells, 0)) ? cells.slice(1) : cells;
}

/** Bare numbers over a row of amounts are years only if they count up from soon, and the first column does not. */
function countsYears(times: readonly string[], [beneath]: readonly string[]): boolean {
  const years = times.map((when) => parseAmount(when));
  if (!years.every((year) => year !== undefined)) return true;
  const [first = 0, second] = years;
  return (
    years.every((year, at) => at === 0 || year > itemAt(years, at - 1)) &&
    (first <= LATEST_FIRST_YEAR || CALENDAR_YEAR.test(String(first))) &&
    (second === first + 1 || Number(beneath) !== first + 1)
  );
}

/** Two cells over two run across if the second is a time that follows the first, and the one beneath is not. */
function isSquareAcross([first = "", second = ""]: readonly string[], [beneath = ""]: readonly string[]): boolean {
  if (parseAmount(second) === undefined) return isTime(second);
  const yearsLater = Number(beneath) - Number(first);
  return Number(second) === Number(first) + 1 && !(yearsLater > 0 && yearsLater < 50);
}

/** The cells of each flow as written, without any header. */
export function flowRows(text: string): FlowRow[] {
  const entries = entriesOf(text);
  // A model often runs across: a row of times over a row of amounts, each perhaps with a label.
  const [times = [], amounts = [], third] = entries.slice(0, 3).map(figuresIn);
  const isWide = entries.slice(0, 2).some((entry) => entry.split("\t").length > 2) || isSquareAcross(times, amounts);
  const areTimes = times.every((when) => /\d/.test(when)) && countsYears(times, amounts);
  if (!third && isWide && times.length === amounts.length && areTimes)
    return times.map((when, at) => [when, itemAt(amounts, at) || "0"]);
  return entries.slice(/\d/.test(entries[0] ?? "") ? 0 : 1).map(cellsOf);
}

/** The inverse of `flowRows`. A comma can end a flow only where no cell holds one. */
export function flowText(rows: readonly FlowRow[]): string {
  const written = rows
    .filter((row) => row.some((cell) => cell.trim()))
    .map(([when, amount]) => when.trim() + (amount.includes("\t") ? "\t" : ":") + amount.trim());
  return written.join(written.some((entry) => /[,;\t]|^:|:$/.test(entry)) ? "\n" : ",");
}

/** `1:1000,2:1000`, or two columns pasted from a spreadsheet, with years or dates and perhaps a header. */
export function parseFlows(text: string): ParsedFlows {
  const rows = flowRows(text);
  if (
    hasDoubtfulCommas(entriesOf(text)) ||
    entriesOf(text).some((entry) => /^-?[\d.]+((, -?[\d.]+){2,}|(,\d{3}){2,})$/.test(entry))
  )
    throw invalid("These look like amounts without their times. Write each as year:amount, such as 1:100,2:110.");
  if (rows.some(([, amount]) => amount.includes("\t")))
    throw invalid("There are more than two columns. Give only the times and the amounts, as two columns or two rows.");
  if (rows.length === 0) throw invalid("There are no flows. Write them as 1:1000,2:1000, or paste two columns.");
  if (rows.length > MAX_FLOWS)
    throw invalid(`There are ${formatNumber(rows.length, 0)} flows, and the limit is ${formatNumber(MAX_FLOWS, 0)}.`);
  const readDate = attempt(() =>
    dateReader(
      rows.map(([when]) => when),
      { latestYear: 2099 },
    ),
  );
  if (readDate instanceof Refusal)
    throw invalid("These dates could be day-first or month-first. Write them as YYYY-MM-DD.");

  const hasDecimalCommas = decimalMarkOf(rows.map(([, amount]) => amount)) === "comma";
  const flows = rows.map(([when, amount], index) => {
    const time = yearEndOf(when) ?? COUNTED_YEAR.exec(when)?.[1] ?? readDate(when) ?? when;
    const flow = attempt(() => ({ when: parseTerm(time, 0), amount: amountOf(amount, hasDecimalCommas) }));
    if (flow instanceof Refusal) throw invalid(`Flow ${index + 1}: ${flow.message}`);
    return flow;
  });
  const [year] = rows.find(([when]) => yearEndOf(when)) ?? [];
  const [month] = rows.find(([when]) => isMonthAlone(when) && readDate(when)) ?? [];
  const warnings = warningsFrom({
    "flow-at-year-end":
      year &&
      `${quoted(year)} names a whole year, so its flow is put at 31 December. For another year end, write the dates.`,
    "flow-at-month-start":
      month &&
      `${quoted(month)} names a whole month, so its flow is put at its first day. For another, write the dates.`,
  });
  return { text, flows, warnings };
}
