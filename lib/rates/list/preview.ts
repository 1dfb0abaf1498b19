import { quoted } from "@/lib/core/refusal";
import { currencyNamed, currencyOfCell } from "@/lib/files/currencies";
import { cellText, type ListColumn } from "@/lib/files/list/columns";
import type { ListOption, ListQuestion } from "@/lib/files/list/question";
import type { ListReading } from "@/lib/files/list/reading";
import type { Row } from "@/lib/files/table";
import { capitalised } from "@/lib/text/format";

const ROWS_SHOWN = 5;

/** A reading as a page shows it: each setting's value, over the first rows. Columns are named by their place, as `#3`. */
export interface ListPreview {
  readonly sheets: readonly string[];
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly rowCount: number;
  readonly settings: Readonly<Partial<Record<ListOption, string>>>;
  /** Why the term has its unit, or where each row's is. */
  readonly unitNote?: string;
  /** Its column of markets holds the euro, which several markets share. */
  readonly hasEuros: boolean;
  readonly questions: readonly ListQuestion[];
}

/** With the currency of its number format, which may be what a question is about. */
function shownIn(row: Row, column: ListColumn): string {
  const [cell, symbol] = [cellText(row, column), row.symbols?.[column.at]];
  return symbol && currencyNamed(symbol) ? `${symbol} ${cell}` : cell;
}

export function previewOf(reading: ListReading): ListPreview {
  const { columns, body, term, market, unitColumn, unitReason } = reading;
  const place = (column: ListColumn | null): string => (column ? `#${column.at + 1}` : "none");
  return {
    sheets: reading.sheets,
    columns: columns.map(({ name }) => name),
    rows: body.slice(0, ROWS_SHOWN).map((row) => columns.map((column) => shownIn(row, column))),
    rowCount: body.length,
    settings: {
      sheet: reading.sheet,
      headerRow: String(reading.headerRow),
      dateColumn: place(reading.date),
      termColumn: place(term),
      termUnit: reading.unit,
      endColumn: place(term ? null : reading.end),
      marketColumn: place(market),
      dateOrder: reading.dateOrder,
      decimalMark: reading.decimalMark,
    },
    unitNote: unitColumn ? `Each row's is in ${quoted(unitColumn.name)}.` : unitReason && `${capitalised(unitReason)}.`,
    hasEuros: market !== null && [...market.sample, ...market.symbols].some((cell) => currencyOfCell(cell) === "EUR"),
    questions: reading.questions,
  };
}
