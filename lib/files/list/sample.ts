import { currencyNamed, currencyOfCell } from "../currencies";
import type { Row } from "../table";
import { cellText, type ListColumn } from "./columns";
import type { ListQuestion } from "./question";
import type { ListReading } from "./reading";

const ROWS_SHOWN = 5;

/** What a page shows of any list's reading: its first rows, and the settings that every list has. */
export interface ListSample {
  readonly sheets: readonly string[];
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly rowCount: number;
  /** Those in force. Columns are named by their place, as `#3`. */
  readonly settings: Readonly<Partial<Record<string, string>>>;
  /** Its column of markets holds the euro, which several markets share. */
  readonly hasEuros: boolean;
  readonly questions: readonly ListQuestion[];
}

/** With the currency of its number format, which may be what a question is about. */
function shownIn(row: Row, column: ListColumn): string {
  const [cell, symbol] = [cellText(row, column), row.symbols?.[column.at]];
  return symbol && currencyNamed(symbol) ? `${symbol} ${cell}` : cell;
}

export function sampleOf(reading: ListReading): ListSample {
  const { sheets, sheet, headerRow, columns, body, market, dateOrder, decimalMark, questions } = reading;
  return {
    sheets,
    columns: columns.map(({ name }) => name),
    rows: body.slice(0, ROWS_SHOWN).map((row) => columns.map((column) => shownIn(row, column))),
    rowCount: body.length,
    settings: { sheet, headerRow: String(headerRow), dateOrder, decimalMark },
    hasEuros: market !== null && [...market.sample, ...market.symbols].some((cell) => currencyOfCell(cell) === "EUR"),
    questions,
  };
}
