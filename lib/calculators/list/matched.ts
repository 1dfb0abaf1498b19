import type { TermReading } from "@/lib/files/list/choose-term";
import type { ListColumn } from "@/lib/files/list/columns";
import type { OpenList } from "@/lib/files/list/open-list";
import type { ListQuestion } from "@/lib/files/list/question";
import type { Calculator } from "../calculator";
import type { CalculatorListOptions } from "./options";
import { rulesOf } from "./rules";

/** A list whose columns have been matched to a calculator's fields. */
export interface MatchedList extends OpenList, TermReading {
  readonly calculator: Calculator;
  readonly options: CalculatorListOptions;
  /** By field. A term may run to `end` instead. */
  readonly columnOf: ReadonlyMap<string, ListColumn>;
  /** For a calculator with no market, it is a check on each row's currency. */
  readonly market: ListColumn | null;
  readonly unused: readonly ListColumn[];
  readonly questions: readonly ListQuestion[];
}

/** By a column, or by a value for all rows. */
export function isGiven({ columnOf, end, options }: MatchedList, name: string): boolean {
  return columnOf.has(name) || (name === "term" && end !== null) || name in options.values;
}

/** The groups of fields of which each row must give one. */
export function needsOf(list: MatchedList): (readonly string[])[] {
  const { needs, needsWith = {} } = rulesOf(list.calculator);
  return [...needs, ...Object.entries(needsWith).flatMap(([name, needed]) => (isGiven(list, name) ? [[needed]] : []))];
}

export function termFieldOf({ fields }: Calculator): string {
  return Object.keys(fields).find((name) => fields[name]?.kind === "term") ?? "";
}
