import { firstOfEach } from "@/lib/core/arrays";
import { chooseOrder } from "@/lib/files/list/choose-order";
import type { ListColumn } from "@/lib/files/list/columns";
import { isDateOrTerm } from "@/lib/files/list/header";
import { openList } from "@/lib/files/list/open-list";
import { namesOf } from "@/lib/files/list/question";
import type { ListReading } from "@/lib/files/list/reading";
import type { Table } from "@/lib/files/table";
import type { Calculator } from "../calculator";
import { askColumn, chooseColumns } from "./choose-columns";
import { columnQuestions } from "./doubts";
import { fieldHeaded } from "./headings";
import type { MatchedList } from "./matched";
import { chooseMark, chooseUnits } from "./notation";
import type { CalculatorListOptions } from "./options";

/** How a calculator's list is understood. It answers only when no question is left. */
export interface CalculatorReading extends MatchedList, ListReading {
  /** By field, besides the term's. */
  readonly unitOf: ReadonlyMap<string, string | undefined>;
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
  const matched = chooseColumns(calculator, list, options);
  const dated = [...matched.columnOf].flatMap(([name, column]) =>
    fields[name]?.view.control === "date" || fields[name]?.kind ? [column] : [],
  );
  const [order, mark, units] = [
    chooseOrder(list, [...dated, matched.end], options.shared),
    chooseMark(matched),
    chooseUnits(matched),
  ];
  const questions = [
    ...matched.questions,
    ...columnQuestions(matched),
    ...[...units.map(([, unit]) => unit), order, mark].flatMap(({ question }) => question ?? []),
  ];
  if (questions.length === 0 && matched.columnOf.size === 0 && !matched.end)
    questions.push(askColumn(Object.keys(fields)[0] ?? "", "No column is headed as one of this calculator's fields."));
  return {
    ...matched,
    date: matched.columnOf.get("date") ?? null,
    unitOf: new Map(units.map(([name, { unit }]) => [name, unit])),
    dateOrder: order.dateOrder,
    decimalMark: mark.decimalMark,
    questions: whichSheet ? [whichSheet] : firstOfEach(questions, ({ setting }) => setting),
  };
}
