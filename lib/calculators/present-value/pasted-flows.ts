import { parseAmount } from "@/lib/text/numbers";
import { figuresIn, type FlowRow, flowRows, hasDoubtfulCommas, isTime } from "./flow-list";

/** The cells of a block that is one row or one column, without its heading. */
function lineOfCells(block: string): string[] | undefined {
  const [first = "", ...others] = block.split(/\r?\n/).map((line) => line.trim());
  if (/[:;]/.test(block)) return undefined;
  if (others.length === 0) return figuresIn(first);
  return block.includes("\t") ? undefined : [...(/\d|^\W*[-–]$/.test(first) ? [first] : []), ...others];
}

/** Among the times, `1,100` may be a year and an amount, and so may two cells in a row. */
function areAmounts(cells: readonly string[], isRow: boolean): boolean {
  if (isRow) return cells.length > 2 || !isTime(cells[0] ?? "");
  const hasTwoFigures = (cell: string): boolean => /^\d+,\d+(\.\d+)?$|\d +\d/.test(cell);
  const isAmount = (cell: string): boolean => !/\d/.test(cell) || parseAmount(cell) !== undefined;
  return cells.every(isAmount) && (hasDoubtfulCommas(cells) || !cells.some(hasTwoFigures));
}

/**
 * The rows after a block from a spreadsheet is pasted into one of their cells. It replaces them from there on.
 * Amounts alone keep the times that are there and go on by years, and times alone keep the amounts.
 */
export function withPasted(rows: readonly FlowRow[], block: string, row: number, isAmongAmounts: boolean): FlowRow[] {
  const [cells, isRow] = [lineOfCells(block), !block.includes("\n")];
  const from = (pasted: FlowRow[]): FlowRow[] => [...rows.slice(0, row), ...pasted];
  // Small whole numbers are as likely a year and its amount.
  const isPair = isRow && cells?.length === 2 && /^[\d.]+$/.test(cells[1] ?? "");
  if (cells && !isAmongAmounts && !isPair && cells.every(isTime))
    return from(cells.map((when, later) => [when, rows[row + later]?.[1] ?? ""]));
  // An empty cell among amounts is a year without a flow.
  if (cells && (isAmongAmounts || areAmounts(cells, isRow)))
    return from(cells.map((amount, later) => [rows[row + later]?.[0] || String(row + later + 1), amount || "0"]));
  return from(flowRows(block));
}
