import type { Calculator } from "@/lib/calculators/calculator";
import { parseListOptions } from "@/lib/calculators/list/options";
import type { CalculatorList } from "@/lib/calculators/list/reply";
import { listTemplate } from "@/lib/calculators/list/template";
import { TOTALS } from "@/lib/calculators/list/totals";
import { unitsOf } from "@/lib/calculators/list/units";
import { CALCULATOR_OVER_LIST } from "@/lib/operations/calculator-list";
import type { TextParameters } from "@/lib/parameters/text";
import { formatCount, formatList } from "@/lib/text/format";
import { answerList } from "../answer-list";
import { flagAdvice, flagOf, parsePairs } from "../flags";
import { aligned } from "../output";
import { readStore } from "../with-store";

export interface CalcListOptions {
  json?: boolean;
  output?: string;
  column?: string[];
  unit?: string[];
  sheet?: string;
  headerRow?: string;
  dateOrder?: string;
  decimalMark?: string;
}

const OF_A_FIELD = /^(.+)(Column|Unit)$/;

function suffixed(pairs: readonly string[] | undefined, suffix: string, form: string): TextParameters {
  return Object.fromEntries(Object.entries(parsePairs(pairs ?? [], form)).map(([name, text]) => [name + suffix, text]));
}

function flagIn({ fields }: Calculator, parameter: string): string {
  const [, field, kind = ""] = OF_A_FIELD.exec(parameter) ?? [];
  return field ? `--${kind.toLowerCase()} ${field}` : parameter in fields ? parameter : flagOf(parameter);
}

function adviceOn({ fields }: Calculator, parameter: string): string {
  const [, name = "", kind] = OF_A_FIELD.exec(parameter) ?? [];
  const field = fields[name];
  if (kind === "Column")
    return `Say which with --column ${name}=HEADING or --column ${name}=none${field ? `, or give ${name}=VALUE for all rows` : ""}.`;
  if (field) return `Say which with --unit ${name}=${formatList(unitsOf(name, field) ?? [], "or")}.`;
  if (parameter === "date") return "Say which with date=DAY, or --column date=none for the newest.";
  return parameter in fields ? `Say which with ${parameter}=VALUE.` : flagAdvice(parameter);
}

/** Each currency's totals. What else sums the list up is too long for a terminal's margin. */
function summaryOf({ tables, notes, rows, passed }: CalculatorList, isShownWhole: boolean): string {
  const totals = tables.filter(({ section }) => section === TOTALS);
  const texts = totals.map(
    ({ currency, title, rows }) =>
      `${currency}: ${title}\n${aligned(rows.map(([label = "", ...rest]) => [`  ${label}`, ...rest]))}`,
  );
  const hint =
    tables.length > totals.length && !isShownWhole ? ["For the other tables, add --output FILE.xlsx or --json."] : [];
  const warned = rows.filter((row) => row.at(-2) !== "").length - passed;
  const warnings = warned > 0 ? [`${formatCount(warned, "row")} with a warning, in the last column but one.`] : [];
  return [...texts, ...notes, ...hint, ...warnings].join("\n");
}

export function calcList(
  calculator: Calculator,
  path: string,
  values: TextParameters,
  { json, output, column, unit, sheet, headerRow, dateOrder, decimalMark }: CalcListOptions,
): Promise<void> {
  const parameters = {
    sheet,
    headerRow,
    dateOrder,
    decimalMark,
    ...values,
    ...suffixed(column, "Column", "FIELD=HEADING"),
    ...suffixed(unit, "Unit", "FIELD=UNIT"),
  };
  // A wrong flag is refused before the file is read.
  parseListOptions(calculator, parameters);
  const isShownWhole = json === true || /\.xlsx$/i.test(output ?? "");
  return answerList(
    {
      operation: CALCULATOR_OVER_LIST,
      parameters: { ...parameters, id: calculator.name },
      answer: "result",
      flagOf: (parameter) => flagIn(calculator, parameter),
      adviceOn: (parameter) => adviceOn(calculator, parameter),
      summaryOf: (list) => summaryOf(list as CalculatorList, isShownWhole),
    },
    path,
    { json, output },
  );
}

export async function printTemplate(calculator: Calculator, { market }: TextParameters): Promise<void> {
  process.stdout.write(await readStore((store) => listTemplate(store, calculator, market)));
}
