import { invalid, type Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { parseDecimal } from "@/lib/text/numbers";
import type { Merge, WrittenRow } from "../table-builder";
import { MAX_ROW_LENGTH, MAX_ROWS, rowTooLong, tooLarge } from "../table-limits";
import type { XmlHandlers } from "../xml";
import { type CellFormat, numberText } from "./cell-formats";
import { runCollector } from "./strings";

/** What a workbook's sheets have in common. */
export interface WorkbookContext {
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  readonly dayZero: Day;
  /** The program that wrote it asks for every formula to be calculated, so the values beside them are placeholders. */
  readonly isUncalculated: boolean;
}

/** Only the filled cells. */
export type SheetRow = WrittenRow & { readonly columns: readonly number[] };

/** What is known of a sheet only at its end. */
export interface SheetNotes {
  readonly merges: Merge[];
  /** Whether its formulas gave 0, and whether they gave anything else. */
  readonly results: Set<"zero" | "other">;
}

interface Cell {
  readonly column: number;
  readonly type: string;
  readonly format: CellFormat | undefined;
  formula?: string;
  value?: string;
}

interface CellRange {
  readonly columns: readonly [first: number, last: number];
  readonly lines: readonly [first: number, last: number];
}

/** The cells that one array formula fills, of which only the first holds it. */
interface Spill extends CellRange {
  readonly formula: string;
}

const MAX_COLUMNS = 16_384;
const MAX_SPILLS = 100;

function damagedAt(line: number): Refusal {
  return invalid(`The workbook is damaged at row ${line}. Save it again.`);
}

/** From 0. Not a number for what is no cell's reference. */
function columnOf(reference: string): number {
  const letters = /^\$?([A-Z]{1,3})\$?\d/i.exec(reference)?.[1]?.toUpperCase();
  if (!letters) return NaN;
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

function rangeOf(reference: string): CellRange {
  const [first = "", last = first] = reference.split(":");
  const lineOf = (cell: string): number => Number(cell.replace(/\D/g, ""));
  return { columns: [columnOf(first), columnOf(last)], lines: [lineOf(first), lineOf(last)] };
}

function isConstant(formula: string): boolean {
  return !/[%,]/.test(formula) && parseDecimal(formula) !== undefined;
}

/** Nothing for a shared string that is not there. A formula with no result of its own is given as it was typed. */
function textOf({ type, format, formula, value }: Cell, context: WorkbookContext): string | undefined {
  const hasResult = !context.isUncalculated && value !== undefined && (value !== "" || type === "str");
  if (formula !== undefined && isConstant(formula)) return numberText(formula, format, context.dayZero);
  if (formula !== undefined && !hasResult) return `=${formula || "…"}`;
  if (!value) return "";
  if (type === "s") return context.strings[Number(value)];
  if (type === "b") return String(value === "1");
  if (type === "d") return value.slice(0, 10);
  return type === "n" ? numberText(value, format, context.dayZero) : value;
}

export function readSheet(
  walk: (handlers: XmlHandlers) => void,
  context: WorkbookContext,
  take: (row: SheetRow) => void,
): SheetNotes {
  const notes: SheetNotes = { merges: [], results: new Set() };
  const runs = runCollector();
  const newRow = (line: number): { line: number; cells: string[]; columns: number[]; symbols: string[] } => ({
    line,
    cells: [],
    columns: [],
    symbols: [],
  });
  let [row, length, arrayRange] = [newRow(0), 0, ""];
  let cell: Cell = { column: -1, type: "n", format: undefined };
  let spills: Spill[] = [];

  function takeFormula(formula: string): void {
    cell.formula = formula.replace(/^=/, "");
    if (arrayRange.includes(":") && context.isUncalculated)
      spills = [{ ...rangeOf(arrayRange), formula }, ...spills.slice(0, MAX_SPILLS)];
  }

  function takeMerge({ columns: [column], lines }: CellRange): void {
    if (lines[1] > lines[0] && notes.merges.push({ column, lines }) > MAX_ROWS) throw tooLarge();
  }

  function endCell(): void {
    const { column, type, format, formula, value } = cell;
    if (formula !== undefined && !arrayRange && !isConstant(formula))
      notes.results.add(value === "0" ? "zero" : "other");
    cell.formula ??= spills.find(
      ({ columns: [first, last], lines }) => column >= first && column <= last && row.line <= lines[1],
    )?.formula;
    const text = textOf(cell, context);
    if (text === undefined || !(column < MAX_COLUMNS)) throw damagedAt(row.line);
    if (text === "") return;
    if ((length += text.length + 1) > MAX_ROW_LENGTH) throw rowTooLong(row.line);
    row.cells.push(text);
    row.columns.push(column);
    row.symbols.push(type === "n" ? (format?.symbol ?? "") : "");
  }

  walk({
    open(name, attributes) {
      const { r, t = "n", s = "0", ref = "" } = attributes;
      if (name === "c")
        cell = { column: r ? columnOf(r) : cell.column + 1, type: t, format: context.formats[Number(s)] };
      else if (name === "f") arrayRange = t === "array" ? ref : "";
      else if (name === "mergeCell") takeMerge(rangeOf(ref));
      else if (name !== "row") runs.open(name, attributes);
      else if (r && !/^\d+$/.test(r)) throw damagedAt(row.line + 1);
      else [row, length, cell] = [newRow(r ? Number(r) : row.line + 1), 0, { ...cell, column: -1 }];
    },
    close(name, text, ...rest) {
      if (name === "v") cell.value = text;
      else if (name === "c") endCell();
      else if (name === "f") takeFormula(text);
      else if (name === "is") cell = { ...cell, type: "str", value: runs.take() };
      else if (name !== "row") runs.close(name, text, ...rest);
      else if (row.cells.length > 0) take(row);
    },
  });
  return notes;
}
