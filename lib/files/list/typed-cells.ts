import { optional } from "@/lib/core/refusal";
import type { ListColumn } from "./columns";
import { wordsOf } from "./headings";
import type { ListReading } from "./reading";
import { YEARS_AHEAD } from "./spans";
import type { SheetCell } from "../workbook/sheet-plan";
import { type Day, yearOf } from "@/lib/finance/days";
import { decideOrder, dependsOnOrder, isMonthAlone, readDate } from "@/lib/text/dates";
import type { DecimalMark } from "@/lib/text/numbers";

const IDENTIFIER = /\b(id|no|nr|number|code|ref|reference|account|zip|postcode|phone|cusip|isin)\b/;
/** A spreadsheet keeps fifteen digits, and drops leading zeros. */
const SAFE_FIGURE: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d+)?%?$/,
  comma: /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(\.\d{3}){1,4})(,\d+)?%?$/,
};

/** Turns a column's text back into dates or numbers, but only where that loses nothing and guesses nothing. */
type CellConverter = (cell: string) => SheetCell;

/** The columns whose dates were read, and as which kind. */
type UsedDates = ReadonlyMap<ListColumn | null, keyof typeof YEARS_AHEAD>;

function dateConverter(column: ListColumn, reading: ListReading, thisYear: number, used: UsedDates): CellConverter {
  const order = reading.dateOrder ?? optional(() => decideOrder(column.sample));
  const latestYear = thisYear + YEARS_AHEAD[used.get(column) ?? "end"];
  const isUsed = used.has(column);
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

/** One for each of the user's columns, for a workbook. `others` are the dates that were read besides a rate's. */
export function cellConverters(reading: ListReading, today: Day, others: UsedDates = new Map()): CellConverter[] {
  const { columns, date, term, end } = reading;
  const used: UsedDates = new Map([[term, "end"], [end, "end"], [date, "start"], ...others]);
  return columns.map((column) =>
    column.holds === "dates" ? dateConverter(column, reading, yearOf(today), used) : numberConverter(column, reading),
  );
}
