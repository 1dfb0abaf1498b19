import type { SheetCell, SheetPlan } from "@/lib/files/workbook/write";
import { isDay } from "@/lib/finance/days";
import { sum } from "@/lib/lists";
import { unformatted } from "@/lib/text/numbers";
import type { Calculator } from "./calculator";
import type { Calculation } from "./run";

function sheetCell(cell: string): SheetCell {
  if (isDay(cell)) return { day: cell };
  const figure = unformatted(cell.replace(/%$/, ""));
  return typeof figure === "number" && cell.endsWith("%")
    ? { percent: figure }
    : typeof figure === "number"
      ? figure
      : cell;
}

/** A calculation as a record: its results and inputs unrounded, with their sources, and a sheet for each table. */
export function calculationSheets({ title, fields, results }: Calculator, calculation: Calculation): SheetPlan[] {
  const { currency, verdict, notes, warnings, inputs, assumed, workings, tables } = calculation;
  const unitOf = (view: { money?: boolean; suffix?: string } = {}): string =>
    view.money ? currency : (view.suffix?.trim() ?? "");
  const parts: SheetCell[][][] = [
    [[title], ...[verdict, ...warnings, ...notes].map((text) => [text])],
    [
      ["Result", "Value", "Unit", "Rests on assumed"],
      ...Object.entries(calculation.results).map(([name, value]) => [
        results[name]?.label,
        value,
        unitOf(results[name]),
        assumed[name]?.join(", "),
      ]),
    ],
    [
      ["Input", "Value", "Unit", "From", "Source", "Of"],
      ...Object.entries(inputs).map(([name, { value, origin, source, date }]) => [
        fields[name]?.view.label,
        typeof value === "string" && isDay(value) ? { day: value } : value,
        unitOf(fields[name]?.view),
        origin,
        source,
        date && { day: date },
      ]),
    ],
  ];
  const headings = parts.map((_, at) => sum(parts.slice(0, at).map(({ length }) => length + 1)));
  return [
    { name: "Answer", rows: parts.flatMap((rows) => [...rows, []]), headings },
    ...tables.map(({ title: name, columns, rows }) => ({
      name,
      rows: [columns, ...rows.map((row) => row.map(sheetCell))],
    })),
    { name: "Workings", rows: [["Step", "Formula"], ...workings.map(({ label, formula }) => [label, formula])] },
  ];
}
