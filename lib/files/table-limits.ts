// They hold for a whole file, however many sheets it has.
import { invalid, type Refusal } from "@/lib/core/refusal";
import { formatNumber } from "@/lib/text/format";
import { rowProblem } from "./table";

export const MAX_CELLS = 8_000_000;
export const MAX_ROWS = 1_500_000;
export const MAX_ROW_LENGTH = 100_000;
/** A workbook holds a text once, however many cells show it, so a small one can stand for gigabytes. */
export const LONG_TEXT = { from: 255, maxCharacters: 15_000_000 };

export function tooLarge(): Refusal {
  return invalid(
    `The file is over the limit of ${formatNumber(MAX_ROWS, 0)} rows or ${formatNumber(MAX_CELLS, 0)} cells. Split it.`,
  );
}

export function tooMuchText(): Refusal {
  return invalid("The text in the workbook's cells is over the limit. Split it, or leave out its long notes.");
}

export function rowTooLong(line: number): Refusal {
  return rowProblem({ line }, `it is over the limit of ${formatNumber(MAX_ROW_LENGTH, 0)} characters`);
}
