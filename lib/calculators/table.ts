import { roundTo, withoutNoise } from "@/lib/finance/units";
import { decimalsOf } from "@/lib/text/currency-signs";
import { formatExact, formatMoney, formatNumber, formatPercent, formatSigned, NO_VALUE } from "@/lib/text/format";

export const COLUMN_TYPES = ["text", "date", "count", "number", "percent", "money"] as const;

export interface Column {
  readonly label: string;
  readonly type: (typeof COLUMN_TYPES)[number];
  /** Two by default, or those of the currency. */
  readonly decimals?: number;
  /** `unit` adds the currency or the percent sign, `signed` a plus, and `short` drops trailing zeros. */
  readonly style?: "unit" | "signed" | "short";
}

/** Text may stand in any column, as "Total" does. Null is a figure that does not exist, and undefined an empty cell. */
export type Cell = string | number | null | undefined;

export interface ResultTable {
  readonly title: string;
  /** Shown open, before any chart. */
  readonly lead?: boolean;
  readonly columns: readonly Column[];
  /** The first cell of a row names it. */
  readonly rows: readonly (readonly Cell[])[];
  /** The places of the rows that are sums of those above. They take no plus sign. */
  readonly subtotals?: readonly number[];
  /** The balances before the first row. */
  readonly opening?: readonly Cell[];
  readonly total?: readonly Cell[];
}

export function column(type: Column["type"], label: string, decimals?: number, style?: Column["style"]): Column {
  return { label, type, decimals, style };
}

export function decimalsIn({ type, decimals }: Column, currency: string): number {
  return decimals ?? (type === "count" ? 0 : type === "money" ? decimalsOf(currency) : 2);
}

/** For a program or a spreadsheet. Only money is rounded, to the decimals that are shown. */
export function plainCell(cell: Cell, column: Column, currency: string): string | number | null {
  if (typeof cell !== "number") return cell ?? null;
  return column.type === "money" ? roundTo(cell, decimalsIn(column, currency)) : withoutNoise(cell);
}

/** For a reader. */
export function formatCell(cell: Cell, column: Column, currency: string): string {
  if (typeof cell !== "number") return cell === null ? NO_VALUE : (cell ?? "");
  const [{ type, style }, decimals] = [column, decimalsIn(column, currency)];
  if (type === "count") return String(cell);
  if (style === "unit") return type === "money" ? formatMoney(cell, currency, decimals) : formatPercent(cell, decimals);
  return (style === "signed" ? formatSigned : style === "short" ? formatExact : formatNumber)(cell, decimals);
}

/** Every cell of a table, as one surface writes it. */
export function writeCells<T>(
  { columns, rows, subtotals = [], opening, total }: ResultTable,
  currency: string,
  write: (cell: Cell, column: Column, currency: string) => T,
): { opening?: T[]; rows: T[][]; total?: T[]; all: T[][] } {
  const written = (row: readonly Cell[], at = -1): T[] =>
    columns.map((each, place) =>
      write(row[place], subtotals.includes(at) ? { ...each, style: undefined } : each, currency),
    );
  const parts = { opening: opening && written(opening), rows: rows.map(written), total: total && written(total) };
  return { ...parts, all: [parts.opening, ...parts.rows, parts.total].filter((row) => row !== undefined) };
}
