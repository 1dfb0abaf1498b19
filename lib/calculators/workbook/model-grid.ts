import type { StyledCell } from "@/lib/files/workbook/sheet-plan";
import { capitalised } from "@/lib/text/format";
import { describeWarning } from "@/lib/warnings/warning";
import type { Calculator, ResultView } from "../calculator";
import type { Calculation } from "../evaluate";
import type { FieldView } from "../form/fields";
import type { Input } from "../form/form";
import { formatCode } from "./formats";
import type { Grid, Place } from "./grid";
import type { Format, Model } from "./model";
import { inputCell } from "./record";

/** A label, its figure, what stands beside it, and the name by which formulas know it. */
interface Line {
  readonly label: string;
  readonly cell: StyledCell;
  readonly beside?: StyledCell;
  readonly name?: string;
}

const WIDTHS = [46, 26, 64, 26];
const HEADING_ALIGNMENT = [undefined, "right", "left", "left"] as const;
const ORIGINS = { user: "Yours", assumption: "An example: replace it", default: "The default" };
const PER_UNIT: Readonly<Record<string, number>> = { "%": 100, bp: 10_000 };

type View = FieldView | ResultView;

function formatOf({ money, suffix = "" }: View): Format {
  return money ? "money" : suffix in PER_UNIT ? "percent" : "number";
}

function inModelUnits(value: number, { suffix = "" }: View): number {
  return Number((value / (PER_UNIT[suffix] ?? 1)).toPrecision(15));
}

function labelOf({ label, money, suffix = "" }: View, currency: string): string {
  const unit = money ? currency : suffix in PER_UNIT ? "" : suffix.trim();
  return unit ? `${label} (${unit})` : label;
}

function note(content: string | undefined): StyledCell {
  return { content, style: "note", align: "left" };
}

function sourceOf({ origin, source, date }: Input): string {
  const own = origin === "market" || origin === "derived" ? undefined : ORIGINS[origin];
  return [own, source && capitalised(source) + (date ? `, ${date}` : "")].filter(Boolean).join(". ");
}

function resultLines({ results }: Calculator, calculation: Calculation, model: Model): Line[] {
  const { currency } = calculation;
  return Object.entries(results).flatMap(([name, view]) => {
    const [value, formula] = [calculation.results[name], model.results[name]];
    if (value === undefined) return [];
    if (!formula) throw new ReferenceError(`The model has no result ${name}`);
    const decimals = view.money ? undefined : view.decimals === 0 ? 0 : Math.max(4, view.decimals ?? 0);
    const format = formatCode(formatOf(view), currency, decimals);
    return {
      label: labelOf(view, currency),
      cell: { content: { formula }, format, style: "result" },
      beside: { content: inModelUnits(value, view), format, style: "note", align: "left" },
      name: `out_${name}`,
    };
  });
}

/** An input that no formula reads can only be changed by a new download. */
function inputLines(
  { fields }: Calculator,
  { inputs, currency }: Calculation,
  model: Model,
  used: ReadonlySet<string>,
): Line[] {
  return Object.entries(fields).flatMap(([field, { view }]): Line | [] => {
    const [input, name, formula] = [inputs[field], `in_${field}`, model.derived?.[field]];
    if (!input || view.control === "lines") return [];
    const line = { label: labelOf(view, currency), beside: note(sourceOf(input)) };
    if (typeof input.value === "string")
      return { ...line, cell: { content: inputCell(input.value, view), style: "fixed", align: "right" } };
    const format = formatOf(view) === "number" ? undefined : formatCode(formatOf(view), currency);
    const content = formula ? { formula } : inModelUnits(input.value, view);
    return { ...line, cell: { content, format, style: formula ? "plain" : used.has(name) ? "input" : "fixed" }, name };
  });
}

function curveLines({ curveDate }: Calculation): Line[] {
  return curveDate ? [{ label: "Day of the curve used", cell: { content: { day: curveDate }, style: "fixed" } }] : [];
}

function ownLines({ constants = {}, steps = {} }: Model, currency: string, used: ReadonlySet<string>): Line[] {
  const lines = [
    ...Object.entries(constants).map(([name, { label, format, value, source }]): Line => {
      const style = source ? "input" : "fixed";
      const code = format === "number" ? undefined : formatCode(format, currency);
      return { label, name, cell: { content: value, format: code, style }, beside: note(source) };
    }),
    ...Object.entries(steps).map(([name, { label, format, formula }]): Line => ({
      label,
      name,
      cell: { content: { formula }, format: formatCode(format, currency), style: "plain" },
    })),
  ];
  return lines.filter(({ name = "" }) => used.has(name));
}

/** The sheet on which a workbook opens. `used` holds the names that its formulas read. */
export function modelGrid(
  calculator: Calculator,
  calculation: Calculation,
  model: Model,
  used: ReadonlySet<string>,
): Grid {
  const [inputs, own] = [inputLines(calculator, calculation, model, used), ownLines(model, calculation.currency, used)];
  const styled = (lines: Line[], ...styles: string[]): Line[] =>
    lines.filter(({ cell }) => styles.includes(cell.style));
  const sections: [heading: string, beside: string, Line[]][] = [
    ["Results", "As downloaded", resultLines(calculator, calculation, model)],
    ["Inputs to change here", "Source", [...styled(inputs, "input", "plain"), ...styled(own, "input")]],
    ["Inputs that need a new download", "Source", [...styled(inputs, "fixed"), ...curveLines(calculation)]],
    ["Steps", "", styled(own, "plain")],
    ["Constants", "", styled(own, "fixed")],
  ];
  const across = (content: string, style: StyledCell["style"]): StyledCell[] => [
    { content, style, span: WIDTHS.length },
  ];
  const legend =
    "Change a blue cell, and the results follow. A grey one fixes the shape: change it in riskfree, and download again. The sheets before this one are the record as downloaded, and follow no change.";
  const rows: (StyledCell | undefined)[][] = [
    across(calculator.title, "title"),
    across([legend, model.note].filter(Boolean).join(" "), "note"),
    ...calculation.warnings.map((warning) => across(describeWarning(warning), "warning")),
  ];
  const names: Record<string, Place> = {};
  for (const [heading, beside, lines] of sections.filter(([, , { length }]) => length > 0)) {
    const headings = [heading, "Value", beside, "Name"];
    rows.push(
      [],
      headings.map((content, at) => ({ content, style: "heading", align: HEADING_ALIGNMENT[at] })),
    );
    for (const line of lines) {
      if (line.name) names[line.name] = { row: rows.length, column: 1 };
      rows.push([{ content: line.label, style: "plain" }, line.cell, line.beside, note(line.name)]);
    }
  }
  return { name: "Model", rows, names, widths: WIDTHS, isActive: true };
}
