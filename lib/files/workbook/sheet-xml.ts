import { type Day, daysBetween } from "@/lib/finance/days";
import { range } from "@/lib/lists";
import type { CsvCell } from "@/lib/text/csv";
import { escapeXml } from "@/lib/text/markup";
import { letterOf } from "../table";
import { SPREADSHEET_ML, Styles } from "./styles-xml";

/** A day is told from text by its wrapper. A string is always text, whatever it looks like. */
export type SheetCell =
  CsvCell | { readonly day: Day } | { readonly percent: number } | { readonly amount: number; readonly sign: string };

export interface SheetPlan {
  readonly name: string;
  readonly rows: readonly (readonly SheetCell[])[];
  /** Places of the rows that hold headings. The first row by default. */
  readonly headings?: readonly number[];
}

const LONGEST_CELL = 32_767;
const WIDTH_SAMPLE = 200;
const DAY_ZERO = "1899-12-30";
/** A spreadsheet counts earlier days wrongly, or not at all. */
const FIRST_DAY = "1900-03-01";

/** XML cannot hold a control character, so a workbook spells it `_x0007_`, and so too an underscore that looks like that. */
export function spelledOut(text: string): string {
  const code = (sign: string): string => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeXml(text).replace(/(?![\t\n])[\p{Cc}\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4})/gu, code);
}

function cellXml(place: string, cell: SheetCell, styles: Styles, isHeading: boolean): string {
  const figure = (value: number, format: string): string =>
    `<c r="${place}" s="${styles.of(format)}"><v>${value}</v></c>`;
  if (cell === undefined || cell === null || cell === "") return "";
  if (typeof cell === "boolean") return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
  if (typeof cell === "string") {
    const text = `<is><t xml:space="preserve">${spelledOut(cell.slice(0, LONGEST_CELL))}</t></is>`;
    return `<c r="${place}"${isHeading ? ` s="${Styles.BOLD}"` : ""} t="inlineStr">${text}</c>`;
  }
  if ("amount" in cell) return figure(cell.amount, `"${cell.sign}"#,##0.00`);
  if ("percent" in cell) return figure(cell.percent / 100, "0.00##%");
  return cell.day < FIRST_DAY
    ? cellXml(place, cell.day, styles, isHeading)
    : figure(daysBetween(DAY_ZERO, cell.day), "yyyy-mm-dd");
}

function widthsXml({ rows }: SheetPlan): string {
  const sample = rows.slice(0, WIDTH_SAMPLE).filter((row) => row.length > 1);
  const lengthOf = (cell: SheetCell): number => (typeof cell === "string" ? cell.length : 10);
  const columns = range(1, Math.max(1, ...sample.map(({ length }) => length))).map((column) => {
    const width = Math.min(60, Math.max(10, ...sample.map((row) => lengthOf(row[column - 1]))) + 2);
    return `<col min="${column}" max="${column}" width="${width}" customWidth="1"/>`;
  });
  return `<cols>${columns.join("")}</cols>`;
}

const FIXED_FIRST_ROW =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** A row at a time, since a long list's XML is many times the size of its cells. */
export function* sheetXml(plan: SheetPlan, styles: Styles): Generator<string> {
  const { rows, headings = [0] } = plan;
  yield `<worksheet xmlns="${SPREADSHEET_ML}">${plan.headings ? "" : FIXED_FIRST_ROW}${widthsXml(plan)}<sheetData>`;
  for (const [at, row] of rows.entries()) {
    const cells = row.map((cell, column) =>
      cellXml(`${letterOf(column)}${at + 1}`, cell, styles, headings.includes(at)),
    );
    yield `<row r="${at + 1}">${cells.join("")}</row>`;
  }
  yield "</sheetData></worksheet>";
}
