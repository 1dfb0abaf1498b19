import { parseAmount } from "@/lib/text/numbers";
import { type FlowRow, flowRows, hasDoubtfulCommas, isHeading, isTime } from "./cash-flows";

/** The cells of a block that is one row or one column, without its heading. An empty first cell keeps its place. */
function lineOfCells(block: string): string[] | undefined {
  if (/[:;]/.test(block) || (block.includes("\n") && block.includes("\t"))) return undefined;
  const cells = block.split(/[\t\n]/).map((cell) => cell.trim());
  return isHeading(cells[0] ?? "") ? cells.slice(1) : cells;
}

/** Among the times, `1,100` may be a year and an amount, and so may two cells in a row. */
function areAmounts(cells: readonly string[], isRow: boolean): boolean {
  if (isRow) return cells.length > 2 || !isTime(cells[0] ?? "");
  const hasTwoFigures = (cell: string): boolean => /^\d+,\d+(\.\d+)?$|\d +\d/.test(cell);
  const isAmount = (cell: string): boolean => !/\d/.test(cell) || parseAmount(cell) !== undefined;
  return cells.every(isAmount) && (hasDoubtfulCommas(cells) || !cells.some(hasTwoFigures));
}

/**
 * The rows after a block from a spreadsheet is pasted into one of their cells. Whole flows replace them from there on.
 * Amounts alone or times alone overwrite as many cells as they have, and amounts go on by years where the times end.
 */
export function withPasted(rows: readonly FlowRow[], block: string, row: number, isAmongAmounts: boolean): FlowRow[] {
  const [cells, isRow] = [lineOfCells(block), !block.includes("\n")];
  const overwriting = (pasted: FlowRow[]): FlowRow[] => rows.toSpliced(row, pasted.length, ...pasted);
  // Small whole numbers are as likely a year and its amount.
  const isPair = isRow && cells?.length === 2 && /^[\d.]+$/.test(cells[1] ?? "");
  // A model's corner cell is empty.
  const times = cells?.slice(cells[0] ? 0 : 1);
  if (times && !isAmongAmounts && !isPair && times.every(isTime))
    return overwriting(times.map((when, later) => [when, rows[row + later]?.[1] ?? ""]));
  // An empty cell among amounts is a year without a flow.
  if (cells && (isAmongAmounts || areAmounts(cells, isRow)))
    return overwriting(
      cells.map((amount, later) => [rows[row + later]?.[0] || String(row + later + 1), amount || "0"]),
    );
  return [...rows.slice(0, row), ...flowRows(block)];
}
