import { MARKETS } from "@/lib/catalog/markets";
import { groupBy, itemAt } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { attempt, Refusal } from "@/lib/core/refusal";
import { checkAnswerable, type OnProgress, withAdded } from "@/lib/files/list/answered";
import { forRows } from "@/lib/rates/list/many-days";
import { latestDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import type { CsvCell } from "@/lib/text/csv";
import { describeWarning } from "@/lib/warnings/warning";
import { type Fields, Form } from "../form/form";
import type { MarketReader } from "../market/day";
import { readerForRows } from "../market/reader";
import { restingOn, type Solution, solve } from "../solve";
import { scaleNote } from "./cautions";
import { currencyChecker } from "./currency-check";
import { describeCalculatorReading } from "./describe";
import type { CalculatorReading } from "./reading";
import { missing, readCases, type RowCase } from "./rows";
import { rulesOf } from "./rules";
import { type ListTotals, Totals } from "./totals";

const PROGRESS_EVERY = 500;

export interface SolvedRow extends Solution {
  readonly form: Form<Fields>;
  /** The inputs that are only examples. */
  readonly examples: readonly string[];
}

export interface CalculatedList extends ReturnType<typeof withAdded> {
  readonly failed: number;
  readonly passed: number;
  readonly reading: Record<string, string>;
  /** The names of the added columns, before any prefix. */
  readonly added: readonly string[];
  readonly totals: ListTotals;
}

interface ListHooks {
  readonly onProgress?: OnProgress;
  /** `at` is its place in the list, from 0. */
  readonly onAnswer?: (at: number, row: SolvedRow) => void;
}

/** A default stands for a field with no column, where the reading states it. It never fills an empty cell. */
function examplesIn(
  { inputs }: Form<Fields>,
  { calculator, columnOf }: CalculatorReading,
  { parameters }: RowCase,
): string[] {
  return Object.keys(inputs).filter((name) => {
    const [origin, view] = [inputs[name]?.origin, calculator.fields[name]?.view];
    const isFigure = view?.control !== "choice" && view?.initial !== undefined && view.initial !== "0";
    return (
      !(name in parameters) && (origin === "assumption" || (origin === "default" && isFigure && columnOf.has(name)))
    );
  });
}

/** As the single calculator does it, less any result that would rest on an example. */
function solveRow(reading: CalculatorReading, fields: Fields, reader: MarketReader, row: RowCase): SolvedRow {
  const { calculator } = reading;
  const form = new Form(fields, row.parameters);
  if (form.problems[0]) throw form.problems[0];
  const solution = solve(calculator, form, calculator.load(reader, form), row.parameters);
  const examples = examplesIn(form, reading, row);
  if (examples.length === 0) return { form, examples, ...solution };
  const assumed = restingOn(calculator, form.inputs, examples, Object.keys(solution.results));
  const [, [needed] = []] = Object.entries(assumed).find(([name]) => calculator.results[name]?.lead) ?? [];
  if (needed) throw missing(needed);
  const results = Object.fromEntries(Object.entries(solution.results).filter(([name]) => !(name in assumed)));
  return { form, examples, ...solution, results };
}

/** The same dates, terms and defaults come again and again, and take long to read. */
function parsingOnce(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      field.view.control === "lines" ? field : { ...field, parse: memoize(field.parse) },
    ]),
  );
}

/** A bad row gets its own message, and the rest are answered. */
export function answerCalculatorList(
  store: Snapshot,
  reading: CalculatorReading,
  hooks: ListHooks = {},
): CalculatedList {
  checkAnswerable(reading);
  const { calculator, body, columnOf } = reading;
  const [rules, totals, checkCurrency] = [rulesOf(calculator), new Totals(calculator), currencyChecker(reading)];
  const headings = Object.fromEntries([...columnOf].map(([name, { heading }]) => [name, heading]));
  const { cases, marketOf } = readCases(reading, latestDay(store.now));
  const answers = cases.map((row): Record<string, CsvCell> => ("skipped" in row ? { warning: row.skipped } : {}));
  const toAnswer = cases.flatMap((row, at) => ("parameters" in row ? [{ row, at }] : []));
  const reader = readerForRows(forRows(store, toAnswer.length));
  const fields = parsingOnce(calculator.fields);
  const answered = new Set<string>();

  function fail(at: number, refusal: Refusal): void {
    const market = marketOf(itemAt(body, at));
    totals.fail(market && MARKETS[market].currency);
    answers[at] = { error: refusal.detail };
  }

  function answer(row: RowCase, at: number): void {
    const solved = solveRow(reading, fields, reader, row);
    const [currency, figures] = [solved.form.currency(), solved.figures as never];
    const doubts = [row.warning, checkCurrency(itemAt(body, at), currency), ...(rules.warn?.(figures, headings) ?? [])];
    const cells: Record<string, CsvCell> = { warning: "", ...solved.results };
    for (const [name, textOf] of Object.entries(rules.columns ?? {})) cells[name] = textOf(figures);
    for (const name in cells) answered.add(name);
    cells.warning = [...solved.warnings.map(describeWarning), ...doubts].filter(Boolean).join(" ");
    answers[at] = cells;
    totals.add(currency, solved, solved.form);
    hooks.onAnswer?.(at, solved);
  }

  cases.forEach((row, at) => row instanceof Refusal && fail(at, row));
  let done = 0;
  for (const same of groupBy(toAnswer, ({ row }) => `${row.parameters.market} ${row.parameters.date}`).values())
    for (const { row, at } of same) {
      const refusal = attempt(() => answer(row, at));
      if (refusal) fail(at, refusal);
      if (++done % PROGRESS_EVERY === 0) hooks.onProgress?.(done, toAnswer.length);
    }

  const names = [...Object.keys(calculator.results), ...Object.keys(rules.columns ?? {})];
  const added = [...names.filter((name) => answered.size === 0 || answered.has(name)), "warning", "error"];
  return {
    ...withAdded(reading, added, answers),
    added,
    failed: answers.filter(({ error }) => error).length,
    passed: cases.filter((row) => "skipped" in row).length,
    reading: Object.fromEntries(describeCalculatorReading(reading)),
    totals: totals.result(scaleNote(reading)),
  };
}
