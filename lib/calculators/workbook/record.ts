import { sum } from "@/lib/core/arrays";
import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { type Day, isDay } from "@/lib/finance/days";
import { describeWarning } from "@/lib/warnings/warning";
import type { Calculator } from "../calculator";
import type { Calculation } from "../evaluate";
import type { FieldView } from "../form/fields";
import type { Input } from "../form/form";
import { type Cell, type Column, decimalsIn, plainCell, writeCells } from "../table";

export function sheetCell(cell: Cell, column: Column, currency: string): SheetCell {
  const value = plainCell(cell, column, currency);
  if (typeof value !== "number") return column.type === "date" && value && isDay(value) ? { day: value } : value;
  if (column.type === "percent" && column.style === "unit") return { percent: value };
  return { number: value, decimals: decimalsIn(column, currency) };
}

export function inputCell(value: Input["value"], view: FieldView | undefined): Input["value"] | { day: Day } {
  if (typeof value !== "string") return value;
  const chosen = view?.control === "choice" ? view.choices?.find((choice) => choice.value === value) : undefined;
  return chosen?.label ?? (isDay(value) ? { day: value } : value);
}

/** A calculation as a record: its results and inputs unrounded, with their sources, and a sheet for each table. */
export function recordSheets({ title, fields, results }: Calculator, calculation: Calculation): SheetPlan[] {
  const { currency, verdict, notes, warnings, inputs, assumed, workings, tables } = calculation;
  const unitOf = (view: { money?: boolean; suffix?: string } = {}): string =>
    view.money ? currency : (view.suffix?.trim() ?? "");
  const parts: SheetCell[][][] = [
    [[title], ...[verdict, ...warnings.map(describeWarning), ...notes].map((text) => [text])],
    [
      ["Result", "Value", "Unit", "Rests on assumed"],
      ...Object.entries(results).flatMap(([name, view]) => {
        const [value, behind] = [calculation.results[name], assumed[name]?.map((field) => fields[field]?.view.label)];
        return value === undefined ? [] : [[view.label, value, unitOf(view), behind?.join("; ")]];
      }),
    ],
    [
      ["Input", "Value", "Unit", "From", "Source", "Of", "Evidence, on this server"],
      ...Object.entries(inputs).map(([name, { value, origin, source, date, evidence }]) => [
        fields[name]?.view.label,
        inputCell(value, fields[name]?.view),
        unitOf(fields[name]?.view),
        origin,
        source,
        date && { day: date },
        evidence,
      ]),
    ],
  ];
  const headings = parts.map((_, at) => sum(parts.slice(0, at).map(({ length }) => length + 1)));
  return [
    { name: "Answer", rows: parts.flatMap((rows) => [...rows, []]), headings },
    ...tables.map((table) => ({
      name: table.title,
      rows: [table.columns.map(({ label }) => label), ...writeCells(table, currency, sheetCell).all],
    })),
    { name: "Workings", rows: [["Step", "Formula"], ...workings.map(({ label, formula }) => [label, formula])] },
  ];
}
