import { range } from "@/lib/core/arrays";
import type { StyledCell } from "@/lib/files/workbook/sheet-plan";
import { formatCode } from "./formats";
import { addressOf, type Grid, type Place } from "./grid";
import type { ModelColumn, ModelTable } from "./model";

/** Under the note and the headings. */
const FIRST_ROW = 2;
const MIN_WIDTH = 16;

/** A table on a sheet of its own. Each column is named `KEY_COLUMN`. */
export function tableGrid(key: string, { sheet, note, rows, ...table }: ModelTable, currency: string): Grid {
  const columns = Object.entries(table.columns).flatMap(([name, column]) => (column ? { name, ...column } : []));
  const withAddresses = (formula: string, row: number): string =>
    formula.replace(/\[(\w+)(-1)?\]/g, (_, name: string, above?: string) => {
      const column = columns.findIndex((each) => each.name === name);
      if (column < 0) throw new ReferenceError(`${sheet} has no column ${name}`);
      return addressOf({ row: FIRST_ROW + row - (above ? 1 : 0), column });
    });
  function cellOf({ cell, format, isInput }: ModelColumn, row: number): StyledCell {
    const own = cell(row);
    const content = typeof own === "object" && "formula" in own ? { formula: withAddresses(own.formula, row) } : own;
    return {
      content,
      format: formatCode(format, currency),
      align: format === "text" ? "left" : undefined,
      style: isInput && typeof own === "number" ? "input" : "plain",
    };
  }
  const totals = columns.map(({ name, format, hasTotal }, at): StyledCell => {
    const content = hasTotal ? { formula: `SUM(${key}_${name})` } : at === 0 ? "Total" : undefined;
    return { content, format: formatCode(format, currency), style: "result" };
  });
  const names = columns.flatMap(({ name, names: ofCells = {} }, column): [string, Place][] => [
    [`${key}_${name}`, { row: FIRST_ROW, column, rows }],
    ...Object.entries(ofCells).map(([row, each]): [string, Place] => [each, { row: FIRST_ROW + Number(row), column }]),
  ]);
  return {
    name: sheet,
    rows: [
      [{ content: note, style: "note", span: columns.length }],
      columns.map(({ label, format }) => ({
        content: label,
        style: "heading",
        align: format === "text" ? "left" : "right",
      })),
      ...range(0, rows - 1).map((row) => columns.map((column) => cellOf(column, row))),
      ...(columns.some(({ hasTotal }) => hasTotal) ? [totals] : []),
    ],
    names: Object.fromEntries(names),
    widths: columns.map(({ label }) => Math.max(MIN_WIDTH, label.length + 3)),
    frozenRows: FIRST_ROW,
  };
}
