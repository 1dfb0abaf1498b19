import { firstOfEach, unique } from "@/lib/core/arrays";
import { quoted } from "@/lib/core/refusal";
import { chooseOrder } from "@/lib/files/list/choose-order";
import { cellText, type ListColumn } from "@/lib/files/list/columns";
import { isDateOrTerm } from "@/lib/files/list/header";
import { openList, type OpenList } from "@/lib/files/list/open-list";
import { type ListQuestion, namesOf, type WithQuestion } from "@/lib/files/list/question";
import type { ListReading } from "@/lib/files/list/reading";
import type { Table } from "@/lib/files/table";
import { formatList } from "@/lib/text/format";
import { type DecimalMark, decimalMarkOf, isPointInDoubt } from "@/lib/text/numbers";
import type { Calculator } from "../calculator";
import type { Field } from "../form/fields";
import { choiceIn } from "./cells";
import { askColumn, chooseColumns, type ChosenColumns, isSuited, labelOf } from "./choose-columns";
import { fieldHeaded, hintsAt } from "./headings";
import type { CalculatorListOptions } from "./options";
import { rulesOf } from "./rules";
import { chooseUnit, type Frequency, type UnitChoice } from "./units";

/** How a calculator's list is understood. It answers only when no question is left. */
export interface CalculatorReading extends ListReading {
  readonly calculator: Calculator;
  readonly options: CalculatorListOptions;
  readonly columnOf: ChosenColumns["columnOf"];
  /** By field, besides the term's. */
  readonly unitOf: ReadonlyMap<string, string | undefined>;
  readonly unused: readonly ListColumn[];
}

type Draft = OpenList & ChosenColumns & Pick<CalculatorReading, "calculator" | "options" | "unused">;

function hasColumn({ columnOf, end }: Pick<Draft, "columnOf" | "end">, name: string): boolean {
  return columnOf.has(name) || (name === "term" && end !== null);
}

function isGiven(draft: Draft, name: string): boolean {
  return hasColumn(draft, name) || name in draft.options.values;
}

/** The groups of fields of which each row must give one. */
export function needsOf(reading: Pick<Draft, "calculator" | "options" | "columnOf">): (readonly string[])[] {
  const { needs, needsWith = {} } = rulesOf(reading.calculator);
  const isUsed = (name: string): boolean => reading.columnOf.has(name) || name in reading.options.values;
  return [...needs, ...Object.entries(needsWith).flatMap(([name, needed]) => (isUsed(name) ? [[needed]] : []))];
}

function missingColumns(draft: Draft): ListQuestion[] {
  const { calculator, unused } = draft;
  return needsOf(draft).flatMap((group) => {
    const [name = "", field] = [group[0], calculator.fields[group[0] ?? ""]];
    if (!field || group.some((each) => isGiven(draft, each))) return [];
    const suited = unused.filter((column) => isSuited(column, field));
    const wanted = formatList(
      group.map((each) => labelOf(calculator, each)),
      "or",
    );
    const candidates = suited.length > 0 ? ` It could be ${namesOf(suited, "or")}.` : "";
    return askColumn(name, `No column plainly gives ${wanted}, and a list takes no example.${candidates}`);
  });
}

/** A column that is passed over leaves its field at the default, which would be wrong in every row without a word. */
function doubtfulColumns(draft: Draft): ListQuestion[] {
  const { calculator, options, unused } = draft;
  return Object.entries(calculator.fields).flatMap(([name, field]) => {
    const { view, kind } = field;
    if (isGiven(draft, name) || options.columns[name] || view.isHidden || kind === "market" || kind === "term")
      return [];
    const tellsItself = view.control === "choice" && !view.choices?.some(({ value }) => value === "yes");
    const doubtful = unused.filter(
      (column) =>
        (hintsAt(calculator, name, column.heading) ||
          (tellsItself && column.sample.some(({ length }) => length > 3))) &&
        isSuited(column, field),
    );
    return doubtful.length > 0
      ? askColumn(name, `${namesOf(doubtful)} may or may not give ${labelOf(calculator, name)}.`)
      : [];
  });
}

/** The market is left out: beside a column of currencies, it says which of the euro's markets is meant. */
function givenTwice(draft: Draft): ListQuestion[] {
  const { options, columnOf, end } = draft;
  return Object.keys(options.values).flatMap((name) => {
    const column = columnOf.get(name) ?? (name === "term" && !options.columns.end ? end : null);
    if (!column || name === "market" || options.columns[name]) return [];
    return askColumn(
      name,
      `${quoted(column.name)} gives ${name}, and so does your value for all rows. Name the column for the value to fill only its empty cells, or "none" to pass the column over.`,
    );
  });
}

function frequenciesIn({ calculator, columnOf, options, body }: Draft): Frequency[] {
  const [field, column] = [calculator.fields.frequency, columnOf.get("frequency")];
  const usual = options.values.frequency ?? field?.view.initial ?? "monthly";
  // A total has an amount and no frequency, so the usual one counts only where it was asked for or no row has its own.
  const own =
    field && column
      ? unique(body.map((row) => cellText(row, column))).flatMap((cell) => choiceIn(cell, field) ?? [])
      : [];
  return (own.length === 0 || options.values.frequency ? [...own, usual] : own) as Frequency[];
}

function chooseUnits(draft: Draft): [string, UnitChoice][] {
  const { calculator, columnOf, options } = draft;
  const frequencies = columnOf.has("payment") ? frequenciesIn(draft) : [];
  return [...columnOf].flatMap(([name, column]) => {
    const [field, unit] = [calculator.fields[name], options.units[name]];
    if (!field || field.kind === "term") return [];
    return [[name, unit ? { unit } : chooseUnit(name, field, column, frequencies)]];
  });
}

/** Only the figures that are used decide it: a contract's number, such as 1.2, is no figure. */
function chooseMark({ calculator, columnOf, body, options }: Draft): WithQuestion<{ decimalMark?: DecimalMark }> {
  if (options.shared.decimalMark) return { decimalMark: options.shared.decimalMark };
  const cellsOf = (isWanted: (field?: Field<unknown>) => unknown): string[] =>
    unique(
      [...columnOf].flatMap(([name, column]) =>
        isWanted(calculator.fields[name]) ? body.map((row) => cellText(row, column)) : [],
      ),
    );
  const amounts = cellsOf((field) => field?.view.money);
  const ofAmounts = decimalMarkOf(amounts);
  const decimalMark = decimalMarkOf(cellsOf((field) => field?.view.control === "number" || field?.kind === "term"));
  // A rate of 4.5 is a number that a spreadsheet wrote, and says nothing of an amount that was typed as text.
  const doubtful = decimalMark === "comma" || ofAmounts ? undefined : amounts.find(isPointInDoubt);
  if (doubtful === undefined) return { decimalMark: ofAmounts ?? decimalMark };
  const text = `The point in ${quoted(doubtful)} could mark decimals or thousands, and no other amount settles it.`;
  return { question: { setting: "decimalMark", text } };
}

export function readCalculatorList(
  calculator: Calculator,
  tables: readonly Table[],
  options: CalculatorListOptions,
): CalculatorReading {
  const { fields } = calculator;
  const isField = ({ heading, holds }: ListColumn): boolean =>
    holds !== "nothing" && fieldHeaded(calculator, heading) !== undefined;
  const fits = (column: ListColumn): boolean => isDateOrTerm(column) || isField(column);
  const examples = namesOf(
    Object.keys(fields)
      .slice(0, 2)
      .map((name) => ({ name })),
  );
  const shape = { fits, marksList: fits, advice: `Add a row of headings such as ${examples}.` };
  const { question: whichSheet, ...list } = openList(tables, options.shared, shape);
  const chosen = chooseColumns(calculator, list, options);
  const used = [...chosen.columnOf.values(), chosen.end, chosen.unitColumn, chosen.market];
  const unused = list.columns.filter((column) => !used.includes(column) && column.holds !== "nothing");
  const draft = { ...list, ...chosen, calculator, options, unused };
  const dated = [...chosen.columnOf].flatMap(([name, column]) =>
    fields[name]?.view.control === "date" || fields[name]?.kind ? [column] : [],
  );
  const [order, mark, units] = [
    chooseOrder(list, [...dated, chosen.end], options.shared),
    chooseMark(draft),
    chooseUnits(draft),
  ];
  const questions = [
    ...chosen.questions,
    ...missingColumns(draft),
    ...givenTwice(draft),
    ...doubtfulColumns(draft),
    ...[...units.map(([, unit]) => unit), order, mark].flatMap(({ question }) => question ?? []),
  ];
  if (questions.length === 0 && chosen.columnOf.size === 0 && !chosen.end)
    questions.push(askColumn(Object.keys(fields)[0] ?? "", "No column is headed as one of this calculator's fields."));
  return {
    ...draft,
    date: chosen.columnOf.get("date") ?? null,
    unitOf: new Map(units.map(([name, { unit }]) => [name, unit])),
    dateOrder: order.dateOrder,
    decimalMark: mark.decimalMark,
    questions: whichSheet ? [whichSheet] : firstOfEach(questions, ({ setting }) => setting),
  };
}
