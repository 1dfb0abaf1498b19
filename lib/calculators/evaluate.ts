import type { ChartSpec } from "@/lib/charts/chart-spec";
import { unique } from "@/lib/core/arrays";
import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { decimalsOf } from "@/lib/text/currency-signs";
import { formatList, formatMoney, uncapitalised } from "@/lib/text/format";
import type { Working } from "@/lib/text/workings";
import type { Warning } from "@/lib/warnings/warning";
import type { Calculator, Computed, Presentation, PresentContext } from "./calculator";
import type { Choice } from "./form/fields";
import { Form, type Input } from "./form/form";
import { pinnedParameters } from "./form/permalink";
import type { MarketDay } from "./market/day";
import { isUnusable, restingOn, solve } from "./solve";
import type { ResultTable } from "./table";

/** What `load` gave, as plain data. */
export interface MarketData {
  /** The fields that it depends on, as they were written. Only a change in these needs the store again. */
  readonly asked: Readonly<Record<string, string>>;
  /** Of its market, if it asked for one. */
  readonly day?: Pick<MarketDay, "valuationDay" | "curveDate">;
  readonly data?: unknown;
  readonly refusal?: Pick<Refusal, "kind" | "message" | "field">;
}

/** A calculator's answer. `reply.ts` describes its fields. */
export interface Calculation {
  readonly name: string;
  readonly inputs: Readonly<Record<string, Input>>;
  readonly results: Readonly<Record<string, number>>;
  /** All that `resolve` and `compute` gave, for a link or a workbook. No reply holds it. */
  readonly figures: Computed<never, string>;
  readonly assumed: Readonly<Record<string, string[]>>;
  readonly curveDate?: Day;
  readonly valuationDate?: Day;
  readonly currency: string;
  readonly verdict: string;
  readonly notes: string[];
  readonly workings: readonly Working[];
  readonly tables: readonly ResultTable[];
  readonly warnings: readonly Warning[];
}

/** For a form: whatever could be filled in, and either the calculation or what stands in its way. */
export interface Evaluation {
  readonly inputs: Readonly<Record<string, Input>>;
  readonly suggestions: Readonly<Record<string, readonly Choice[]>>;
  readonly hiddenChoices: Readonly<Record<string, readonly string[]>>;
  readonly problems: readonly Refusal[];
  readonly calculation?: Calculation;
  readonly charts: readonly ChartSpec[];
  /** Parameters that give this same calculation after later syncs. */
  readonly permalink?: TextParameters;
}

function checkUsable({ charts = [], tables = [] }: Presentation): void {
  const points = charts.flatMap(({ lines }) => lines.flatMap((line) => line.points.flat()));
  // A far corner of a table may be huge beside a sound result, but must still be a number.
  const cells = tables.flatMap(({ rows }) => rows.flat()).filter((cell) => typeof cell === "number");
  if (points.some(isUnusable) || !cells.every(Number.isFinite))
    throw invalid("These inputs are too extreme to give usable figures.");
}

function nameAssumed({ fields }: Calculator, names: readonly string[]): string {
  const labels = names.map((name) => uncapitalised((fields[name]?.view.label ?? name).replace(/,.*/, "")));
  return labels.length > 2 ? `${labels.length} inputs` : formatList(labels);
}

/** "Assumes beta and tax rate", for beside a result. Empty if it assumes nothing. */
export function describeAssumed(calculator: Calculator, names: readonly string[] = []): string {
  return names.length === 0 ? "" : `Assumes ${nameAssumed(calculator, names)}`;
}

/** The made-up inputs on which the main results rest. */
export function assumedByLead({ results }: Calculator, assumed: Calculation["assumed"] = {}): string[] {
  return unique(Object.entries(results).flatMap(([name, { lead }]) => (lead && assumed[name]) || []));
}

/** A sentence is copied without the marks beside it, so it must itself say that it is only an example. */
function withAssumptions(
  calculator: Calculator,
  verdict: string,
  assumed: Calculation["assumed"],
  pins: TextParameters,
): string {
  // The sentence states the days that a link pins, and must read the same there.
  const names = assumedByLead(calculator, assumed).filter((name) => !(name in pins));
  if (names.length === 0) return verdict;
  return `With ${nameAssumed(calculator, names)} assumed, ${uncapitalised(verdict).replace(/^A /, "a ")}`;
}

/** Resolves, computes and presents, from what `load` gave. It runs in a browser as it does on the server. */
export function evaluate(
  calculator: Calculator,
  { day, data, refusal }: MarketData,
  parameters: TextParameters,
): Evaluation {
  const form = new Form(calculator.fields, parameters);
  const { inputs, suggestions, hiddenChoices, problems } = form;
  const money: PresentContext["money"] = (value, decimals) => formatMoney(value, form.currency(), decimals);
  const outcome = attempt(() => {
    if (refusal) throw new Refusal(refusal.kind, refusal.message, refusal.field);
    const solution = solve(calculator, form, data, parameters);
    const [currency, { curveDate }] = [form.currency(), form];
    const presented = calculator.present(solution.figures, {
      inputs,
      curveDate,
      currency,
      money,
      decimals: decimalsOf(currency),
    });
    checkUsable(presented);
    return { ...presented, ...solution };
  });
  // With bad text in a field, a later refusal may only be its echo.
  if (outcome instanceof Refusal && problems.length === 0) problems.push(outcome);
  if (outcome instanceof Refusal || problems.length > 0)
    return { inputs, suggestions, hiddenChoices, problems, charts: [] };

  const { results, figures, warnings, tables = [], charts = [] } = outcome;
  const examples = Object.keys(inputs).filter((name) => inputs[name]?.origin === "assumption");
  const assumed = restingOn(calculator, inputs, examples, Object.keys(results));
  const days = { curveDate: form.curveDate, valuationDate: form.valuationDay };
  const words = {
    currency: form.currency(),
    verdict: outcome.statesAssumptions
      ? outcome.verdict
      : withAssumptions(calculator, outcome.verdict, assumed, form.pins),
    notes: (outcome.notes ?? []).flatMap((note) => note || []),
    workings: Object.entries(outcome.workings).flatMap(([label, formula]) => (formula ? { label, formula } : [])),
  };
  const calculation = { name: calculator.name, inputs, results, figures, assumed, ...days, ...words, tables, warnings };
  const permalink = pinnedParameters(form, day, parameters);
  return { inputs, suggestions, hiddenChoices, problems, charts, calculation, permalink };
}
