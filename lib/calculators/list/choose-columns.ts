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

export function chooseColumns(calculator: Calculator, list: OpenList, options: CalculatorListOptions): MatchedList {
  const [{ fields }, inUse] = [calculator, columnsInUse(calculator, list)];
  const named = new Map(
    Object.entries(options.columns).flatMap(([name, text]) =>
      text ? [[name, columnNamed(list.columns, text, `${name}Column`)] as const] : [],
    ),
  );
  const asksAsRates = rulesOf(calculator).needs.some((group) => group.join() === "term");
  const foundLater = asksAsRates ? ["market", "date", "term"] : ["market"];
  const columnOf = new Map(
    [...named].flatMap(([name, column]) => (column && name in fields ? [[name, column] as const] : [])),
  );
  const questions: (ListQuestion | undefined)[] = [];

  // One column of amounts may give both a field and the rows' currency.
  const free = inUse.filter((column) => ![...named].some(([name, each]) => each === column && name !== "market"));
  const headed = groupBy(free, ({ heading }) => fieldHeaded(calculator, heading));
  const claimed = new Set([...columnOf].flatMap(([name, column]) => (foundLater.includes(name) ? [] : [column])));
  for (const [name, field] of Object.entries(fields)) {
    if (named.has(name) || foundLater.includes(name)) continue;
    const { column, question } = chooseAmong(calculator, name, field, headed.get(name) ?? []);
    for (const each of headed.get(name) ?? []) claimed.add(each);
    if (column) columnOf.set(name, column);
    questions.push(question);
  }

  const rest = (...wanted: (ListColumn | null | undefined)[]): ListColumn[] =>
    list.columns.filter((column) => (inUse.includes(column) && !claimed.has(column)) || wanted.includes(column));
  const termField = termFieldOf(calculator);
  const [givenTerm, givenEnd] = [columnOf.get(termField) ?? named.get(termField), fields.term && named.get("end")];
  const shared = {
    ...options.shared,
    termColumn: givenTerm === undefined ? undefined : placeOf(givenTerm),
    endColumn: givenEnd === undefined ? undefined : placeOf(givenEnd),
    termUnit: unitNamed(options.units[termField] ?? ""),
  };
  if (asksAsRates) {
    const { date, question } = chooseDate({ ...list, columns: rest(named.get("date")) }, shared);
    if (date) columnOf.set("date", date);
    questions.push(question);
  }
  const context = {
    columns: rest(givenTerm, givenEnd),
    titles: list.titles,
    date: columnOf.get("date") ?? null,
    options: shared,
  };
  const isTermForAll = givenTerm === null && termField in options.values && !givenEnd;
  const { question, ...terms }: WithQuestion<TermReading> =
    !isTermForAll && (asksAsRates || (givenTerm ?? givenEnd)) ? chooseTerm(context) : { term: null, end: null };
  if (terms.term) columnOf.set(termField, terms.term);
  // With one term for all rows, no column has to give it.
  if (!options.values[termField] || terms.term)
    questions.push(question?.setting === "termUnit" ? { ...question, setting: `${termField}Unit` } : question);

  const amounts = [...columnOf].flatMap(([name, column]) => (fields[name]?.view.money ? [column] : []));
  const markets = chooseMarket({ ...list, columns: rest(named.get("market"), ...amounts) }, list.sheet, shared);
  if (fields.market && markets.market) columnOf.set("market", markets.market);
  if (fields.market) questions.push(markets.question);
  const used = [...columnOf.values(), terms.end, terms.unitColumn, markets.market];
  const unused = inUse.filter((column) => !used.includes(column) && column.holds !== "nothing");
  const asked = questions.filter((each) => each !== undefined);
  return { ...list, ...terms, calculator, options, columnOf, market: markets.market, unused, questions: asked };
}
