import type { Cell, CellObject } from "write-excel-file/node";
import { range, sum } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { formatNumber } from "@/lib/text/format";
import { workbookFeature } from "./features";
import type { CellStyle, SheetCell, SheetPlan, StyledCell } from "./sheet-plan";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const MAX_CELL_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;
const WIDTH_SAMPLE = 200;
const LINE_HEIGHT = 15;

/** As modellers have it: blue for what may be typed over, and black for formulas. */
const STYLES: Readonly<Record<CellStyle, CellObject>> = {
  plain: {},
  title: { fontWeight: "bold", fontSize: 15, height: 22 },
  heading: { fontWeight: "bold", wrap: true, bottomBorderStyle: "thin", alignVertical: "bottom" },
  note: { textColor: "#5A6068", wrap: true },
  warning: { textColor: "#7A4A00", backgroundColor: "#FDF4DF", wrap: true },
  input: { textColor: "#0000FF", backgroundColor: "#ECF3FE", borderStyle: "thin", borderColor: "#A9C7EA" },
  fixed: { backgroundColor: "#EFF0F2", wrap: true },
  result: { fontWeight: "bold" },
};

function dayCell(day: Day): CellObject {
  // A spreadsheet has no dates before 1900.
  return day < "1900-03-01" ? { value: day } : { value: new Date(day), format: "yyyy-mm-dd" };
}

function contentOf({ content, format }: StyledCell): CellObject {
  if (content === undefined) return {};
  if (typeof content === "string") return { value: content.slice(0, MAX_CELL_LENGTH) };
  if (typeof content === "number") return { value: content, format };
  return "day" in content ? dayCell(content.day) : { type: "Formula", value: content.formula, format };
}

/** With the empty cells that it runs across. No spreadsheet fits a row to merged cells, so their height is reckoned. */
function styledCells(cell: StyledCell, widths: readonly number[]): Cell[] {
  const { style, span, align, content } = cell;
  const own: CellObject = {
    alignVertical: "top",
    ...contentOf(cell),
    ...STYLES[style],
    align,
    indent: align === "left" ? 1 : undefined,
  };
  if (!span || typeof content !== "string") return [own];
  const lines = Math.ceil(content.length / sum(widths));
  return [{ height: LINE_HEIGHT * lines + 2, ...own, columnSpan: span }, ...Array<Cell>(span - 1).fill(null)];
}

function cellOf(cell: Exclude<SheetCell, StyledCell>): Cell {
  if (cell === undefined || cell === null || cell === "") return null;
  if (typeof cell === "string") return cell.slice(0, MAX_CELL_LENGTH);
  if (typeof cell !== "object") return cell;
  if ("amount" in cell) return { value: cell.amount, format: `"${cell.sign}"#,##0.00` };
  if ("number" in cell) return { value: cell.number, format: `#,##${(0).toFixed(cell.decimals)}` };
  if ("percent" in cell) return { value: cell.percent / 100, format: "0.00##%" };
  return dayCell(cell.day);
}

/** A figure that does not fit its column shows as ###. */
function lengthOf(cell: SheetCell): number {
  if (typeof cell === "string") return cell.length;
  if (typeof cell !== "object" || !cell) return 10;
  if ("number" in cell) return formatNumber(cell.number, cell.decimals).length;
  return "amount" in cell ? cell.sign.length + formatNumber(cell.amount).length : 10;
}

function widthsOf({ rows }: SheetPlan): { width: number }[] {
  const sample = rows.slice(0, WIDTH_SAMPLE).filter((row) => row.length > 1);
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

function dataOf({ rows, headings = [0], model }: SheetPlan): Cell[][] {
  return rows.map((row, at) =>
    row.flatMap((cell): Cell[] => {
      if (typeof cell === "object" && cell && "style" in cell) return styledCells(cell, model?.widths ?? []);
      return [
        headings.includes(at) && typeof cell === "string" && cell ? { value: cell, fontWeight: "bold" } : cellOf(cell),
      ];
    }),
  );
}

export async function writeWorkbook(sheets: readonly SheetPlan[]): Promise<Buffer> {
  // Loaded on demand, so that a quick command never waits for it.
  const { default: writeExcelFile } = await import("write-excel-file/node");
  const names = sheetNames(sheets);
  return writeExcelFile(
    sheets.map((plan, place) => ({
      sheet: names[place],
      columns: plan.model?.widths.map((width) => ({ width })) ?? widthsOf(plan),
      stickyRowsCount: plan.headings ? plan.model?.frozenRows : 1,
      showGridLines: plan.model?.isActive ? false : undefined,
      data: dataOf(plan),
    })),
    { features: [workbookFeature(sheets, names)] },
  ).toBuffer();
}
