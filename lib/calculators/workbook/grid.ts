import { itemAt, range } from "@/lib/core/arrays";
import type { ModelParts, SheetPlan, StyledCell } from "@/lib/files/workbook/sheet-plan";
import { letterOf } from "@/lib/text/columns";
import { evaluateFormula, type Value } from "./formula";

/** Counted from 0. A name with `rows` is that of a column's range. */
export interface Place {
  readonly row: number;
  readonly column: number;
  readonly rows?: number;
}

/** A sheet that has been laid out, but not yet worked out. */
export interface Grid extends Pick<ModelParts, "widths" | "frozenRows" | "isActive"> {
  readonly name: string;
  readonly rows: readonly (readonly (StyledCell | undefined)[])[];
  readonly names: Readonly<Record<string, Place>>;
}

export function addressOf({ row, column, rows }: Place): string {
  const first = letterOf(column) + String(row + 1);
  return rows === undefined ? first : `${first}:${addressOf({ row: row + rows - 1, column })}`;
}

export function formulaOf(cell: StyledCell | undefined): string | undefined {
  return typeof cell?.content === "object" && "formula" in cell.content ? cell.content.formula : undefined;
}

function cellsOf({ rows }: Grid): Map<string, StyledCell | undefined> {
  return new Map(rows.flatMap((cells, row) => cells.map((cell, column) => [addressOf({ row, column }), cell])));
}

/** Gives each formula its value. A range is worked out from the top, so a long schedule needs no deep recursion. */
export function calculated(grids: readonly Grid[]): SheetPlan[] {
  const sheets = grids.map((grid) => ({ grid, cells: cellsOf(grid), values: new Map<string, number>() }));
  type Sheet = (typeof sheets)[number];
  const ranges = new Map<string, Value>();

  function valueAt(sheet: Sheet, address: string): number | undefined {
    const cell = sheet.cells.get(address);
    const formula = formulaOf(cell);
    if (formula === undefined) return typeof cell?.content === "number" ? cell.content : undefined;
    if (!sheet.values.has(address)) {
      const value = evaluateFormula(formula, (to) => (/^[A-Z]+\d+$/.test(to) ? valueAt(sheet, to) : valueNamed(to)));
      sheet.values.set(address, Number(value ?? 0));
    }
    return sheet.values.get(address);
  }

  function valueNamed(name: string): Value {
    const sheet = sheets.find(({ grid }) => name in grid.names);
    const place = sheet?.grid.names[name];
    if (!sheet || !place) throw new ReferenceError(`The model has no ${name}`);
    const { row, column, rows } = place;
    if (rows === undefined) return valueAt(sheet, addressOf(place));
    if (!ranges.has(name))
      ranges.set(
        name,
        range(row, row + rows - 1).map((each) => valueAt(sheet, addressOf({ row: each, column }))),
      );
    return ranges.get(name);
  }

  return grids.map(({ name, rows, names, ...looks }, at) => {
    const sheet = itemAt(sheets, at);
    for (const address of sheet.cells.keys()) valueAt(sheet, address);
    const model = {
      ...looks,
      names: Object.fromEntries(Object.entries(names).map(([each, place]) => [each, addressOf(place)])),
      values: [...sheet.values],
      fixedCells: [...sheet.cells].flatMap(([address, cell]) => (cell?.style === "fixed" ? address : [])),
    };
    return { name, rows, headings: [], model };
  });
}
