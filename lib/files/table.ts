import { invalid, quoted, type Refusal, truncated } from "@/lib/core/refusal";
import { halfWidth } from "@/lib/text/width";

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly line: number;
  readonly cells: readonly string[];
  /** What each cell's number format shows beside its figure, such as £ or "months". */
  readonly symbols?: readonly string[];
  /** The places that are empty only because they are merged with a figure above. */
  readonly underMerged?: readonly number[];
}

export interface Table {
  /** Trimmed, and without the empty rows. */
  readonly rows: readonly Row[];
  /** The file's column for each place in a row, from 0, where a wide run of empty ones was closed up. */
  readonly columns?: readonly number[];
  /** False when the last row has no line end, which is how a broken download looks. */
  readonly endsCleanly: boolean;
  readonly sheet?: { readonly name: string; readonly isHidden: boolean };
}

/** A publisher's header stands within so many rows of the top. */
export const HEADER_WITHIN = 50;

export function filledCells({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

/** How many cells it has up to its last filled one. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** A value from JSON has no row to name. */
export function rowProblem({ line }: { readonly line?: number }, reason: string): Refusal {
  return invalid(`${line === undefined ? "" : `Row ${line}: `}${reason}.`);
}

export function truncatedRow(row: Row): Refusal {
  return truncated(rowProblem(row, "the file stops in the middle of this row, so it was cut short").message);
}

export function tooManyCells(row: Row, width: number): Refusal {
  return rowProblem(row, `it has more cells than the ${width} headings; decimal commas need quotes or semicolons`);
}

/** Why a cell cannot be read as what it should be, such as "a date". */
export function whyNot(cell: string, expected: string): string {
  return isUncalculated(cell)
    ? `${quoted(cell)} is a formula, and the file has no result for it: open it in a spreadsheet and save it. In LibreOffice, press Ctrl+Shift+F9 first`
    : `${quoted(cell)} is not ${expected}`;
}

/** A formula whose result the file does not hold. */
export function isUncalculated(cell: string): boolean {
  return /^=[^=]/.test(cell);
}

/**
 * What lies past the last heading because an unquoted comma may have split a cell. A spreadsheet gives every row as
 * many cells as the longest, so there it is only the next cell, and any other is a note.
 */
export function spilledCells({ cells }: Row, header: Row, width: number, sheet?: Table["sheet"]): readonly string[] {
  return cells.slice(width, !sheet && cells.length > header.cells.length ? undefined : width + 1);
}

/** A heading as layouts match it: lower case, with single spaces for any spacing. */
export function normalised(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** For a table of publishers' ids and figures. A user's own cells are given back as they came. */
export function inHalfWidth(table: Table): Table {
  const rows = table.rows.map((row) =>
    row.cells.every((cell) => halfWidth(cell) === cell) ? row : { ...row, cells: row.cells.map(halfWidth) },
  );
  return { ...table, rows };
}
