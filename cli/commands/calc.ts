import { type Calculator, formatResult } from "@/lib/calculators/calculator";
import { type Calculation, describeAssumed } from "@/lib/calculators/evaluate";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { calculationSheets } from "@/lib/calculators/workbook";
import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { calculatorOperation } from "@/lib/operations/calculators";
import { outputAsJson } from "@/lib/operations/operation";
import { describeWarning } from "@/lib/warnings/warning";
import { flagOf, parsePairs } from "../flags";
import { aligned, print, printJson, say } from "../output";
import { saveFile } from "../save-file";
import { runOperation } from "../with-store";
import type { CalcListOptions } from "./calc-list";

function fieldList({ fields }: Calculator): string {
  return aligned(
    Object.entries(fields).map(([name, { view }]) => [
      name,
      view.label,
      view.control === "choice" ? (view.choices ?? []).map(({ value }) => value).join("|") : (view.suffix ?? ""),
      view.initial && view.control !== "lines" ? `${view.assumed ? "example" : "default"}: ${view.initial}` : "",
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

export interface CalcOptions extends CalcListOptions {
  fields?: boolean;
  template?: boolean;
  file?: string;
}

export async function calc(name: string | undefined, pairs: string[], options: CalcOptions): Promise<void> {
  const { json, fields, output, template, file, ...forLists } = options;
  if (name === undefined)
    return print(aligned(CALCULATORS.map((calculator) => [calculator.name, calculator.question])));
  const calculator = attempt(() => calculatorNamed(name));
  if (calculator instanceof Refusal) throw invalid(calculator.message);
  if (fields) return print(fieldList(calculator));
  if (template) return (await import("./calc-list")).printTemplate(calculator, parsePairs(pairs));
  if (file !== undefined) return (await import("./calc-list")).calcList(calculator, file, parsePairs(pairs), options);
  const [stray] = Object.keys(forLists);
  if (stray) throw invalid(`${flagOf(stray)} goes with --file.`);
  if (output && !/\.xlsx$/i.test(output)) throw invalid("--output names a workbook, such as record.xlsx.");
  const operation = calculatorOperation(calculator);
  const calculation = await runOperation(operation, parsePairs(pairs));
  if (output) saveFile(output, await writeWorkbook(calculationSheets(calculator, calculation)));
  if (json) return printJson(outputAsJson(operation, calculation));
  print(report(calculator, calculation));
  if (!output && process.stdout.isTTY) say("For its workings and any tables, add --json or --output FILE.xlsx.");
  calculation.warnings.map(describeWarning).forEach(say);
}
