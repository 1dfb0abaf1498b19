import { z } from "zod";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { withoutNoise } from "@/lib/finance/units";
import { recordOf, unique } from "@/lib/lists";
import { type Working, workingReply } from "@/lib/market/evidence";
import { checkNames, type Parameters } from "@/lib/market/parameters";
import { attempt, invalid, Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { formatList, formatNumber, uncapitalised } from "@/lib/text/format";
import type { Choice } from "./fields";
import { type Fields, Form, type Input, inputReply } from "./form";

export interface ResultView {
  readonly label: string;
  readonly suffix?: string;
  readonly decimals?: number;
  readonly help?: string;
  /** Shown large. */
  readonly lead?: boolean;
}

export interface TextTable {
  readonly title: string;
  readonly columns: readonly string[];
  /** The first cell of a row names it. */
  readonly rows: readonly (readonly string[])[];
}

export interface Outcome<Result extends string = string> {
  /** A result that these inputs do not have is left out. */
  readonly results: Readonly<Record<Result, number | undefined>>;
  readonly workings: readonly Working[];
  /** What the figures mean for the decision, in a sentence or two. */
  readonly verdict?: string;
  readonly warnings?: readonly (string | false | undefined)[];
  readonly charts?: readonly ChartSpec[];
  readonly tables?: readonly TextTable[];
}

export interface Preset {
  readonly label: string;
  readonly values: Readonly<Record<string, string>>;
}

/** All that a calculator is. Its page, API route, command and OpenAPI entry follow from this. */
export interface Calculator<F extends Fields = Fields, Result extends string = string> {
  readonly name: string;
  readonly title: string;
  readonly question: string;
  readonly summary: string;
  readonly fields: F;
  readonly results: Readonly<Record<Result, ResultView>>;
  /** The results that an assumed field can move, where that is not all of them. */
  readonly reach?: Readonly<Partial<Record<NoInfer<keyof F & string>, readonly NoInfer<Result>[]>>>;
  readonly presets?: readonly Preset[];
  calculate(form: Form<F>, store: Snapshot): Outcome<NoInfer<Result>>;
}

/** Checks a definition against its own fields and results, then forgets them so that all fit in one list. */
export function defineCalculator<F extends Fields, Result extends string>(
  calculator: Calculator<F, Result>,
): Calculator {
  return calculator;
}

export function percentResult(label: string, extras: Partial<ResultView> = {}): ResultView {
  return { label, suffix: "%", ...extras };
}

export function formatResult({ decimals = 2, suffix = "" }: ResultView, value: number): string {
  return formatNumber(value, decimals) + suffix;
}

export const calculationReply = z.object({
  name: z.string(),
  inputs: z.record(z.string(), inputReply),
  results: z.record(z.string(), z.number()),
  assumed: z
    .record(z.string(), z.array(z.string()))
    .describe("For each result that rests on made-up inputs, those fields. Type them to replace them."),
  curveDate: z.string().optional().describe("The day of the curve that was used, if one was."),
  valuationDate: z.string().optional().describe("The day from which maturities were counted, if any were."),
  verdict: z.string().optional(),
  workings: z.array(workingReply).readonly(),
  tables: z
    .array(
      z.object({
        title: z.string(),
        columns: z.array(z.string()).readonly(),
        rows: z.array(z.array(z.string()).readonly()).readonly(),
      }),
    )
    .readonly(),
  warnings: z.array(z.string()),
});
export type Calculation = z.infer<typeof calculationReply>;

/** For a form: whatever could be filled in, and either the calculation or what stands in its way. */
export interface Evaluation {
  readonly inputs: Readonly<Record<string, Input>>;
  readonly suggestions: Readonly<Record<string, readonly Choice[]>>;
  readonly problems: readonly Refusal[];
  readonly calculation?: Calculation;
  readonly charts: readonly ChartSpec[];
}

/** Past this, a figure is no longer money or a rate, and cannot be printed in plain digits. */
const LARGEST_RESULT = 1e20;

function checkedResults(calculator: Calculator, { results, charts = [] }: Outcome): Record<string, number> {
  const present = Object.entries(results).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, withoutNoise(value)] as const],
  );
  const isUnusable = (value: number | null): boolean => value !== null && !(Math.abs(value) < LARGEST_RESULT);
  const [name] = present.find(([, value]) => isUnusable(value)) ?? [];
  if (name)
    throw invalid(
      `These inputs are too extreme to give a usable figure for "${calculator.results[name]?.label ?? name}".`,
    );
  if (charts.some(({ lines }) => lines.some(({ points }) => points.flat().some(isUnusable))))
    throw invalid("These inputs are too extreme to give usable figures.");
  return Object.fromEntries(present);
}

function assumedInputs(
  { reach }: Calculator,
  inputs: Evaluation["inputs"],
  results: readonly string[],
): Calculation["assumed"] {
  const assumed = Object.keys(inputs).filter((name) => inputs[name]?.origin === "assumption");
  const behind = (result: string): string[] => assumed.filter((name) => reach?.[name]?.includes(result) ?? true);
  return recordOf(
    results.filter((result) => inputs[result]?.origin !== "user" && behind(result).length > 0),
    behind,
  );
}

/** "Assumes beta and tax rate", for beside a result. Empty if it assumes nothing. */
export function describeAssumed({ fields }: Calculator, names: readonly string[] = []): string {
  const labels = names.map((name) => uncapitalised((fields[name]?.view.label ?? name).replace(/,.*/, "")));
  if (labels.length === 0) return "";
  return `Assumes ${labels.length > 2 ? `${labels.length} inputs` : formatList(labels)}`;
}

export function evaluate(calculator: Calculator, store: Snapshot, parameters: Parameters): Evaluation {
  const form = new Form(calculator.fields, parameters);
  const { inputs, suggestions, problems } = form;
  const outcome = attempt(() => {
    const calculated = calculator.calculate(form, store);
    return { ...calculated, results: checkedResults(calculator, calculated) };
  });
  // With bad text in a field, a later refusal may only be its echo.
  if (outcome instanceof Refusal && problems.length === 0) problems.push(outcome);
  if (outcome instanceof Refusal || problems.length > 0) return { inputs, suggestions, problems, charts: [] };

  const { results, verdict, workings, tables = [], charts = [] } = outcome;
  const warnings = unique([...form.warnings, ...(outcome.warnings ?? [])]).flatMap((warning) => warning || []);
  return {
    inputs,
    suggestions,
    problems,
    charts,
    calculation: {
      name: calculator.name,
      inputs,
      results,
      assumed: assumedInputs(calculator, inputs, Object.keys(results)),
      curveDate: form.curveDate,
      valuationDate: form.valuationDay,
      verdict,
      workings,
      tables,
      warnings,
    },
  };
}

/** For the API and the command line, which stop at the first problem. */
export function calculate(calculator: Calculator, store: Snapshot, parameters: Parameters): Calculation {
  checkNames(parameters, Object.keys(calculator.fields));
  const { calculation, problems } = evaluate(calculator, store, parameters);
  if (!calculation) throw problems[0] ?? invalid("These inputs give no result.");
  return calculation;
}
