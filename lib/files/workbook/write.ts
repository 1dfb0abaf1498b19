import type { Cell } from "write-excel-file/node";
import { range } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import type { CsvCell } from "@/lib/text/csv";

/** A day is told from text by its wrapper. A string is always text, whatever it looks like. */
export type SheetCell =
  | CsvCell
  | { readonly day: Day }
  | { readonly number: number; readonly decimals: number }
  | { readonly percent: number }
  | { readonly amount: number; readonly sign: string };

export interface SheetPlan {
  readonly name: string;
  readonly rows: readonly (readonly SheetCell[])[];
  /** Places of the rows that hold headings. The first row by default. */
  readonly headings?: readonly number[];
}

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const MAX_CELL_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;
const WIDTH_SAMPLE = 200;

function cellOf(cell: SheetCell): Cell {
  if (cell === undefined || cell === null || cell === "") return null;
  if (typeof cell === "string") return cell.slice(0, MAX_CELL_LENGTH);
  if (typeof cell !== "object") return cell;
  if ("amount" in cell) return { value: cell.amount, format: `"${cell.sign}"#,##0.00` };
  if ("number" in cell) return { value: cell.number, format: `#,##${(0).toFixed(cell.decimals)}` };
  if ("percent" in cell) return { value: cell.percent / 100, format: "0.00##%" };
  // A spreadsheet has no dates before 1900.
  return cell.day < "1900-03-01" ? cell.day : { value: new Date(cell.day), format: "yyyy-mm-dd" };
}

function widthsOf({ rows }: SheetPlan): { width: number }[] {
  const sample = rows.slice(0, WIDTH_SAMPLE).filter((row) => row.length > 1);
  const lengthOf = (cell: SheetCell): number => (typeof cell === "string" ? cell.length : 10);
  return range(0, Math.max(1, ...sample.map(({ length }) => length)) - 1).map((at) => ({
    width: Math.min(60, Math.max(10, ...sample.map((row) => lengthOf(row[at]))) + 2),
  }));
}

/** As a spreadsheet demands them: short, without some signs, and no two alike. */
function sheetNames(sheets: readonly SheetPlan[]): string[] {
  const names = sheets.map(({ name }) => name.replace(/[[\]:*?/\\]/g, " ").slice(0, MAX_NAME_LENGTH));
  const firstLike = (name: string): number => names.findIndex((other) => other.toLowerCase() === name.toLowerCase());
  return names.map((name, at) => (firstLike(name) === at ? name : `${name.slice(0, MAX_NAME_LENGTH - 4)} ${at + 1}`));
}

export async function writeWorkbook(sheets: readonly SheetPlan[]): Promise<Buffer> {
  // Loaded on demand, so that a quick command never waits for it.
  const { default: writeExcelFile } = await import("write-excel-file/node");
  return writeExcelFile(
    sheets.map((plan, place) => ({
      sheet: sheetNames(sheets)[place],
      columns: widthsOf(plan),
      stickyRowsCount: plan.headings ? undefined : 1,
      data: plan.rows.map((row, at) =>
        row.map((cell): Cell =>
          (plan.headings ?? [0]).includes(at) && typeof cell === "string" && cell
            ? { value: cell, fontWeight: "bold" }
            : cellOf(cell),
        ),
      ),
    })),
  ).toBuffer();
}
