import { recordOf } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { withoutNoise } from "@/lib/finance/units";
import type { TextParameters } from "@/lib/parameters/text";
import { distinctWarnings, type Warning, warningsFrom } from "@/lib/warnings/warning";
import type { Calculator, Computed } from "./calculator";
import type { Fields, Form } from "./form/form";
import { inputWarnings } from "./form/input-warnings";

export interface Solution {
  /** All that `resolve` and `compute` gave. */
  readonly figures: Computed<never, string>;
  readonly results: Readonly<Record<string, number>>;
  readonly warnings: readonly Warning[];
}

/** Past this, a figure is no longer money or a rate, and cannot be printed in plain digits. */
const MAX_RESULT = 1e20;

export function isUnusable(value: number | null): boolean {
  return value !== null && !(Math.abs(value) < MAX_RESULT);
}

function checkedResults(calculator: Calculator, { results }: Computed<never, string>): Record<string, number> {
  const checked: Record<string, number> = {};
  for (const [name, value] of Object.entries(results)) {
    if (value === undefined) continue;
    if (isUnusable(value))
      throw invalid(
        `These inputs are too extreme to give a usable figure for "${calculator.results[name]?.label ?? name}".`,
      );
    checked[name] = withoutNoise(value);
  }
  return checked;
}

/** The figures and their warnings, with no prose. A page, a reply and a row of a list all get theirs here. */
export function solve(calculator: Calculator, form: Form<Fields>, data: unknown, parameters: TextParameters): Solution {
  form.takeMarketAndDate();
  const resolved = calculator.resolve(form, data);
  // On Node 20, an object that begins with a spread and then grows is many times slower to make and to read.
  const figures = Object.assign({}, resolved, calculator.compute(resolved));
  const results = checkedResults(calculator, figures);
  const warnings = distinctWarnings([
    ...inputWarnings(calculator.fields, parameters, form.currency()),
    ...form.warnings.filter(({ code }) => code === "overdue"),
    ...form.warnings,
    ...warningsFrom(calculator.warn?.(figures, form) ?? {}),
  ]);
  return { figures, results, warnings };
}

/** For each result that rests on some of the `examples`, those. */
export function restingOn(
  { affects }: Calculator,
  inputs: Form<Fields>["inputs"],
  examples: readonly string[],
  results: readonly string[],
): Record<string, string[]> {
  const behind = (result: string): string[] => examples.filter((name) => affects?.[name]?.includes(result) ?? true);
  return recordOf(
    results.filter((result) => inputs[result]?.origin !== "user" && behind(result).length > 0),
    behind,
  );
}
