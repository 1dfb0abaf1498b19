import { type Calculator, formatResult } from "@/lib/calculators/calculator";
import { type Calculation, describeAssumed } from "@/lib/calculators/evaluate";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { calculationSheets } from "@/lib/calculators/workbook";
import { attempt, invalid, quoted, Refusal } from "@/lib/core/refusal";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { calculatorOperation } from "@/lib/operations/calculators";
import { outputAsJson } from "@/lib/operations/operation";
import type { TextParameters } from "@/lib/parameters/text";
import { describeWarning } from "@/lib/warnings/warning";
import { aligned, print, printJson, say } from "../output";
import { saveFile } from "../save-file";
import { runOperation } from "../with-store";

function parsePairs(pairs: readonly string[]): TextParameters {
  const fields = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw invalid(`${quoted(pair)} is not FIELD=VALUE.`);
    if (fields.has(name)) throw invalid(`${quoted(name)} is given twice.`);
    fields.set(name, value);
  }
  return Object.fromEntries(fields);
}

function fieldList({ fields }: Calculator): string {
  return aligned(
    Object.entries(fields).map(([name, { view }]) => [
      name,
      view.label,
      view.control === "choice" ? (view.choices ?? []).map(({ value }) => value).join("|") : (view.suffix ?? ""),
    ]),
  );
}

function report(calculator: Calculator, { inputs, results, assumed, currency, verdict, notes }: Calculation): string {
  const resultRows = Object.entries(calculator.results).flatMap(([name, view]) => {
    const value = results[name];
    return value === undefined
      ? []
      : [[name, formatResult(view, value, currency), view.label, describeAssumed(calculator, assumed[name])]];
  });
  const inputRows = Object.entries(inputs).map(([name, { value, origin, source, date }]) => [
    name,
    String(value),
    source ? [origin === "assumption" && origin, source, date].filter(Boolean).join(", ") : origin,
  ]);
  return [aligned(resultRows), [verdict, ...notes].join(" "), `Inputs\n${aligned(inputRows)}`]
    .filter(Boolean)
    .join("\n\n");
}

export interface CalcOptions {
  json?: boolean;
  fields?: boolean;
  output?: string;
}

export async function calc(
  name: string | undefined,
  pairs: string[],
  { json, fields, output }: CalcOptions,
): Promise<void> {
  if (name === undefined)
    return print(aligned(CALCULATORS.map((calculator) => [calculator.name, calculator.question])));
  const calculator = attempt(() => calculatorNamed(name));
  if (calculator instanceof Refusal) throw invalid(calculator.message);
  if (fields) return print(fieldList(calculator));
  if (output && !/\.xlsx$/i.test(output)) throw invalid("--output names a workbook, such as record.xlsx.");
  const operation = calculatorOperation(calculator);
  const calculation = await runOperation(operation, parsePairs(pairs));
  if (output) saveFile(output, await writeWorkbook(calculationSheets(calculator, calculation)));
  if (json) return printJson(outputAsJson(operation, calculation));
  print(report(calculator, calculation));
  if (!output && process.stdout.isTTY) say("For its workings and any tables, add --json or --output FILE.xlsx.");
  calculation.warnings.map(describeWarning).forEach(say);
}
