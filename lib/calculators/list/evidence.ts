import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { MAX_ROWS_WITH_STEPS } from "@/lib/rates/list/evidence-sheets";
import { figureRows } from "@/lib/rates/list/published-figures";
import { VERSION } from "@/lib/runtime/installation";
import type { Evidence } from "@/lib/series/evidence";
import { formatInstant, formatNumber } from "@/lib/text/format";
import type { Input } from "../form/form";
import { inputCell } from "../workbook/record";
import type { CalculatedList, SolvedRow } from "./answer";
import type { CalculatorReading } from "./reading";

/** Collects each answered row, and then gives the sheets by which an auditor can follow it to its sources. */
export class CalculatorEvidence {
  private readonly figures = new Map<string, Evidence>();
  private readonly inputs = new Map<number, [name: string, Input][]>();

  constructor(private readonly reading: CalculatorReading) {}

  add(at: number, { form, examples }: SolvedRow): void {
    for (const each of form.published) this.figures.set(`${each.date} ${each.series}`, each);
    if (this.reading.body.length <= MAX_ROWS_WITH_STEPS)
      this.inputs.set(
        at,
        Object.entries(form.inputs).filter(([name]) => !examples.includes(name)),
      );
  }

  sheets(list: CalculatedList, now: Date): SheetPlan[] {
    const { title, results } = this.reading.calculator;
    const about: SheetCell[][] = [
      [`${title}: how the list was answered`],
      ["Answered", `${formatInstant(now.toISOString())}, by riskfree ${VERSION}`],
      ...Object.entries(list.reading),
      [],
      ["Result", "What it is"],
      ...list.added.flatMap((name) => {
        const view = results[name];
        return view ? [[name, view.label + (view.suffix ? `, in ${view.suffix.trim()}` : "")]] : [];
      }),
      [],
      [
        `A rate that a row leaves out is from the newest curve on or before its date. Up to ${formatNumber(MAX_ROWS_WITH_STEPS, 0)} rows, the last sheet has each row's inputs and sources.`,
      ],
    ];
    const figures = this.figures.size > 0 ? figureRows([...this.figures.values()]) : [];
    const headings = [0, about.findIndex(([first]) => first === "Result"), about.length];
    return [{ name: "Evidence", rows: [...about, ...figures], headings }, ...this.rowByRow(list)];
  }

  private rowByRow({ columns, rows }: CalculatedList): SheetPlan[] {
    const { fields } = this.reading.calculator;
    const used = new Set([...this.inputs.values()].flat().map(([name]) => name));
    const names = Object.keys(fields).filter((name) => used.has(name));
    const lines = [...this.inputs]
      .sort(([a], [b]) => a - b)
      .map(([at, inputs]): SheetCell[] => {
        const values = new Map(inputs.map(([name, { value }]) => [name, inputCell(value, fields[name]?.view)]));
        const sources = inputs.flatMap(([name, { source, date }]) =>
          source ? `${name}: ${source}${date ? `, ${date}` : ""}` : [],
        );
        return [at + 2, rows[at]?.[0], ...names.map((name) => values.get(name)), sources.join("; ")];
      });
    const header = ["Row in Results", columns[0], ...names, "What was filled in, and from where"];
    return lines.length > 0 ? [{ name: "Row by row", rows: [header, ...lines] }] : [];
  }
}
