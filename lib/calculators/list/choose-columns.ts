// Which column gives each field. The date, the term and the market are found as in a list of rates.
import { groupBy } from "@/lib/core/arrays";
import { quoted } from "@/lib/core/refusal";
import { chooseDate } from "@/lib/files/list/choose-dates";
import { chooseMarket } from "@/lib/files/list/choose-market";
import { chooseTerm, type TermReading } from "@/lib/files/list/choose-term";
import { columnNamed, distinct, isMostly, type ListColumn, placeOf } from "@/lib/files/list/columns";
import type { OpenList } from "@/lib/files/list/open-list";
import { type ListQuestion, namesOf, type WithQuestion } from "@/lib/files/list/question";
import { unitNamed } from "@/lib/files/list/units";
import type { Calculator } from "../calculator";
import type { Field } from "../form/fields";
import { isEmpty, suits } from "./cells";
import { fieldHeaded } from "./headings";
import { type MatchedList, termFieldOf } from "./matched";
import type { CalculatorListOptions } from "./options";
import { rulesOf } from "./rules";

export function askColumn(field: string, text: string): ListQuestion {
  return { setting: `${field}Column`, text };
}

export function labelOf({ fields }: Calculator, name: string): string {
  return `${name} (${fields[name]?.view.label ?? name})`;
}

function filled({ sample }: ListColumn): string[] {
  return sample.filter((cell) => !isEmpty(cell));
}

export function isSuited(column: ListColumn, field: Field<unknown>): boolean {
  return filled(column).length > 0 && isMostly({ ...column, sample: filled(column) }, (cell) => suits(cell, field));
}

/** Of the columns that are headed as this field. */
function chooseAmong(
  calculator: Calculator,
  name: string,
  field: Field<unknown>,
  headed: readonly ListColumn[],
): WithQuestion<{ column?: ListColumn }> {
  const isChoice = field.view.control === "choice";
  const suited = headed.filter((column) => filled(column).some((cell) => suits(cell, field)));
  const [named, others] = [suited.filter(({ heading }) => heading === name), suited.length > 0 ? suited : headed];
  const candidates = distinct(named.length > 0 ? named : others);
  const [column] = candidates;
  if (candidates.length > 1)
    return { question: askColumn(name, `${namesOf(candidates)} could each give ${labelOf(calculator, name)}.`) };
  const [cell] = column && isChoice && suited.length === 0 ? filled(column) : [];
  if (!column || cell === undefined) return { column };
  const choices =
    field.kind === "market" ? "a market" : `one of ${field.view.choices?.map(({ value }) => value).join(", ")}`;
  const text = `${quoted(column.name)} is headed as ${labelOf(calculator, name)}, but ${quoted(cell)} is not ${choices}.`;
  return { question: askColumn(name, text) };
}

/** A template has columns that nobody fills in. Those that are needed stay, so that their rows say what is missing. */
function columnsInUse(calculator: Calculator, { columns, body }: OpenList): ListColumn[] {
  const needed = rulesOf(calculator).needs.flatMap((group) => (group.length === 1 ? group : []));
  return columns.filter(
    ({ at, heading }) => body.some(({ cells }) => cells[at]) || needed.includes(fieldHeaded(calculator, heading) ?? ""),
  );
}

/** The columns as they are given out, field by field. */
interface Matching {
  readonly calculator: Calculator;
  readonly list: OpenList;
  readonly options: CalculatorListOptions;
  /** Those that the user named. Null is "none". */
  readonly named: ReadonlyMap<string, ListColumn | null>;
  readonly columnOf: Map<string, ListColumn>;
  /** Those in use that no field has yet laid claim to. */
  readonly free: Set<ListColumn>;
  readonly questions: (ListQuestion | undefined)[];
}

/** A calculator that needs a term asks what a list of rates does: a term on a date. */
function needsTerm(calculator: Calculator): boolean {
  return rulesOf(calculator).needs.some((group) => group.join() === "term");
}

function freeOr({ list, free }: Matching, wanted: readonly (ListColumn | null | undefined)[]): ListColumn[] {
  return list.columns.filter((column) => free.has(column) || wanted.includes(column));
}

function matchByHeading({ calculator, named, columnOf, free, questions }: Matching): void {
  const headed = groupBy(free, ({ heading }) => fieldHeaded(calculator, heading));
  const matchedLater = needsTerm(calculator) ? ["market", "date", "term"] : ["market"];
  for (const [name, field] of Object.entries(calculator.fields)) {
    if (named.has(name) || matchedLater.includes(name)) continue;
    const candidates = headed.get(name) ?? [];
    const { column, question } = chooseAmong(calculator, name, field, candidates);
    for (const each of candidates) free.delete(each);
    if (column) columnOf.set(name, column);
    questions.push(question);
  }
}

function matchDate(matching: Matching): void {
  const { list, options, named, columnOf, questions } = matching;
  const { date, question } = chooseDate({ ...list, columns: freeOr(matching, [named.get("date")]) }, options.shared);
  if (date) columnOf.set("date", date);
  questions.push(question);
}

function matchTerm(matching: Matching): TermReading {
  const { calculator, list, options, named, columnOf, questions } = matching;
  const name = termFieldOf(calculator);
  const [term, end] = [columnOf.get(name) ?? named.get(name), calculator.fields.term && named.get("end")];
  const hasValue = name in options.values;
  if (!term && !end && (!needsTerm(calculator) || (term === null && hasValue))) return { term: null, end: null };
  const { question, ...terms } = chooseTerm({
    columns: freeOr(matching, [term, end]),
    titles: list.titles,
    date: columnOf.get("date") ?? null,
    options: {
      ...options.shared,
      termColumn: term === undefined ? undefined : placeOf(term),
      endColumn: end === undefined ? undefined : placeOf(end),
      termUnit: unitNamed(options.units[name] ?? ""),
    },
  });
  if (terms.term) columnOf.set(name, terms.term);
  // With one term for all rows, no column has to give it.
  if (!hasValue || terms.term)
    questions.push(question?.setting === "termUnit" ? { ...question, setting: `${name}Unit` } : question);
  return terms;
}

/** A column of amounts may tell the rows' currency too. */
function matchMarket(matching: Matching): ListColumn | null {
  const { calculator, list, options, named, columnOf, questions } = matching;
  const amounts = [...columnOf].flatMap(([name, column]) => (calculator.fields[name]?.view.money ? [column] : []));
  const columns = freeOr(matching, [named.get("market"), ...amounts]);
  const { market, question } = chooseMarket({ ...list, columns }, list.sheet, options.shared);
  if (!calculator.fields.market) return market;
  if (market) columnOf.set("market", market);
  questions.push(question);
  return market;
}

export function chooseColumns(calculator: Calculator, list: OpenList, options: CalculatorListOptions): MatchedList {
  const named = new Map(
    Object.entries(options.columns).flatMap(([name, text]) =>
      text ? [[name, columnNamed(list.columns, text, `${name}Column`)] as const] : [],
    ),
  );
  const columnOf = new Map(
    [...named].flatMap(([name, column]) => (column && name in calculator.fields ? [[name, column] as const] : [])),
  );
  const inUse = columnsInUse(calculator, list);
  const free = new Set(
    inUse.filter((column) => ![...named].some(([name, each]) => each === column && name !== "market")),
  );
  const matching: Matching = { calculator, list, options, named, columnOf, free, questions: [] };
  matchByHeading(matching);
  if (needsTerm(calculator)) matchDate(matching);
  const [terms, market] = [matchTerm(matching), matchMarket(matching)];
  const used = [...columnOf.values(), terms.end, terms.unitColumn, market];
  const unused = inUse.filter((column) => !used.includes(column) && column.holds !== "nothing");
  const questions = matching.questions.filter((each) => each !== undefined);
  return { ...list, ...terms, calculator, options, columnOf, market, unused, questions };
}
