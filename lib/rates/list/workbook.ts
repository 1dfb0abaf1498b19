import { optional } from "@/lib/core/refusal";
import type { ListColumn } from "@/lib/files/list/columns";
import { wordsOf } from "@/lib/files/list/headings";
import type { ListReading } from "@/lib/files/list/reading";
import { YEARS_AHEAD } from "@/lib/files/list/spans";
import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { yearOf } from "@/lib/finance/days";
import { latestDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import type { CsvCell } from "@/lib/text/csv";
import { decideOrder, dependsOnOrder, isMonthAlone, readDate } from "@/lib/text/dates";
import type { DecimalMark } from "@/lib/text/numbers";
import type { ListChoices } from "../schemas";
import { answerRateList, type ListHooks } from "./answer";
import { EvidenceSheets } from "./evidence-sheets";

const IDENTIFIER = /\b(id|no|nr|number|code|ref|reference|account|zip|postcode|phone|cusip|isin)\b/;
/** A spreadsheet keeps fifteen digits, and drops leading zeros. */
const SAFE_FIGURE: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d+)?%?$/,
  comma: /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(\.\d{3}){1,4})(,\d+)?%?$/,
};

/** Turns a column's text back into dates or numbers, but only where that loses nothing and guesses nothing. */
type CellConverter = (cell: string) => SheetCell;

function dateConverter(column: ListColumn, reading: ListReading, thisYear: number): CellConverter {
  const order = reading.dateOrder ?? optional(() => decideOrder(column.sample));
  const latestYear = thisYear + YEARS_AHEAD[column === reading.date ? "start" : "end"];
  const isUsed = [reading.date, reading.term, reading.end].includes(column);
  return (cell) => {
    const isSure =
      (order ?? !dependsOnOrder(cell)) &&
      (isUsed || (/\d{4}/.test(cell) && !isMonthAlone(cell) && !cell.includes(":")));
    const day = isSure && readDate(cell, order ?? "mdy", latestYear);
    return day ? { day } : cell;
  };
}

function numberConverter(column: ListColumn, { decimalMark, sheet, term }: ListReading): CellConverter {
  const isCode = IDENTIFIER.test(wordsOf(column.heading).join(" ")) || column.sample.some((cell) => /^0\d/.test(cell));
  const mark = decimalMark ?? "point";
  return (written) => {
    const sign = /^[$€£¥]/.exec(written)?.[0];
    const cell = sign ? written.slice(1).trim() : written;
    const isUnsure = !decimalMark && sheet === undefined && /^-?[1-9]\d{0,2}[.,]\d{3}%?$/.test(cell);
    if ((isCode && column !== term) || isUnsure || !SAFE_FIGURE[mark].test(cell)) return written;
    const ungrouped = cell.replaceAll(mark === "point" ? "," : ".", "");
    const figure = Number(ungrouped.replace(",", ".").replace("%", ""));
    return sign ? { amount: figure, sign } : cell.endsWith("%") ? { percent: figure } : figure;
  };
}

/** The answered list, and its sheets: the user's columns with ours, and the evidence. */
export function answerAsSheets(
  store: Snapshot,
  reading: ListReading,
  choices: ListChoices,
  hooks: ListHooks = {},
): SheetPlan[] {
  const evidence = new EvidenceSheets(reading);
  const list = answerRateList(store, reading, choices, { ...hooks, onAnswer: (row) => evidence.add(row) });
  const thisYear = yearOf(latestDay(store.now));
  const converters = reading.columns.map((column) =>
    column.holds === "dates" ? dateConverter(column, reading, thisYear) : numberConverter(column, reading),
  );
  const dateUsedAt = converters.length + 1;
  function convert(cell: CsvCell, at: number): SheetCell {
    if (typeof cell !== "string" || cell === "") return cell;
    return at === dateUsedAt ? { day: cell } : (converters[at]?.(cell) ?? cell);
  }
  const rows = list.rows.map((row) => row.map(convert));
  return [{ name: "Rates", rows: [list.columns, ...rows] }, ...evidence.sheets(list, choices, store.now)];
}
