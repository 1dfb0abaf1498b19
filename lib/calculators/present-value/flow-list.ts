import type { Day } from "@/lib/finance/days";
import { parseTerm, type Term } from "@/lib/finance/terms";
import { attempt, invalid, quoted, Refusal } from "@/lib/refusal";
import { dateReader } from "@/lib/text/dates";
import { formatNumber } from "@/lib/text/format";
import { decimalMarkOf, isPointInDoubt, parseAmount } from "@/lib/text/numbers";

const MOST_FLOWS = 1000;
export const LONGEST_FLOW_TEXT = 30_000;
const LARGEST_AMOUNT = 1e15;

export interface FlowList {
  readonly text: string;
  readonly flows: readonly { readonly when: Term; readonly amount: number }[];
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
  const hasSecondFigure = /\t|;|\d (?!\d{3}(\D|$))\d|,\d{4}|\d{4},\d{3}/.test(cell);
  const amount = hasSecondFigure ? undefined : parseAmount(cell);
  if (amount === undefined)
    throw invalid(cell ? `${quoted(cell)} is not one amount.` : "It needs a time and an amount.");
  if (Math.abs(amount) > LARGEST_AMOUNT) throw invalid("The amount is too large.");
  return amount;
}

export type FlowRow = readonly [when: string, amount: string];

/** The cells of each flow as written, without any header. */
export function flowRows(text: string): FlowRow[] {
  const entries = entriesOf(text);
  // A model often runs across: a row of times over a row of amounts, each perhaps with a label.
  const [times = [], amounts = [], third] = entries.slice(0, 3).map((entry) => entry.split("\t"));
  if (!third && times.length > 2 && times.slice(1).every((when) => /\d/.test(when)) && times.length === amounts.length)
    return times.flatMap((when, at): FlowRow[] => (/\d/.test(when) ? [[when.trim(), amounts[at]?.trim() ?? ""]] : []));
  return entries.slice(/\d/.test(entries[0] ?? "") ? 0 : 1).map(cellsOf);
}

/** The inverse of `flowRows`. A comma can end a flow only where no cell holds one. */
export function flowText(rows: readonly FlowRow[]): string {
  const written = rows
    .filter((row) => row.some((cell) => cell.trim()))
    .map(([when, amount]) => `${when.trim()}:${amount.trim()}`);
  return written.join(written.some((entry) => /[,;]|^:|:$/.test(entry)) ? "\n" : ",");
}

/** `1:1000,2:1000`, or two columns pasted from a spreadsheet, with years or dates and perhaps a header. */
export function parseFlows(text: string): FlowList {
  const rows = flowRows(text);
  if (entriesOf(text).some((entry) => /^-?[\d.]+((, -?[\d.]+){2,}|(,\d{3}){2,})$/.test(entry)))
    throw invalid("These look like amounts without their times. Write each as year:amount, such as 1:100,2:110.");
  if (rows.length === 0) throw invalid("There are no flows. Write them as 1:1000,2:1000, or paste two columns.");
  if (rows.length > MOST_FLOWS)
    throw invalid(`There are ${formatNumber(rows.length, 0)} flows, and the limit is ${formatNumber(MOST_FLOWS, 0)}.`);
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
    const date: Day | undefined = readDate(when);
    if (/^(19|20)\d\d$/.test(when))
      throw invalid(
        `Flow ${index + 1}: ${when} does not say when in that year. Write a date such as ${when}-12-31, or years from now.`,
      );
    const flow = attempt(() => ({ when: parseTerm(date ?? when, 0), amount: amountOf(amount, hasDecimalCommas) }));
    if (flow instanceof Refusal) throw invalid(`Flow ${index + 1}: ${flow.message}`);
    return flow;
  });
  return { text, flows };
}
