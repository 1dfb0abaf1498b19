// Each row as the parameters that the single calculator would be given.
import type { MarketId } from "@/lib/catalog/markets";
import { memoize } from "@/lib/core/memoize";
import { attempt, invalid, optional, quoted, Refusal } from "@/lib/core/refusal";
import { cellReaders, type CellReaders } from "@/lib/files/list/cell-readers";
import { marketIn } from "@/lib/files/list/choose-market";
import { cellText, isBareNumber, type ListColumn } from "@/lib/files/list/columns";
import { dateMeaning } from "@/lib/files/list/headings";
import { dateWarning, mayBeSwapped, spanWarning } from "@/lib/files/list/row-warnings";
import { readItems, type ReadRow } from "@/lib/files/list/rows";
import { isUncalculated, type Row, whyNot } from "@/lib/files/table";
import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import type { Day } from "@/lib/finance/days";
import { isMonthAlone, looksLikeDate } from "@/lib/text/dates";
import { parseAmount } from "@/lib/text/numbers";
import type { Sentence } from "@/lib/warnings/warning";
import type { Field } from "../form/fields";
import { cautioner } from "./cautions";
import { choiceByYesOrNo, choiceIn, figureText, isEmpty, termText } from "./cells";
import { RENT_PERIODS, type RentPeriod } from "./headings";
import { needsOf, termFieldOf } from "./matched";
import type { CalculatorReading } from "./reading";
import { rulesOf } from "./rules";
import type { Frequency } from "./units";

export interface RowCase {
  readonly parameters: Readonly<Record<string, string>>;
  /** What may be wrong with how it was read. */
  readonly warning: string;
}

export function missing(field: string): Refusal {
  return invalid("It is missing, and a list takes no example in its place.", field);
}

/** Whether a year of two digits lies far ahead. */
export function isEnd({ view }: Field<unknown>): boolean {
  return dateMeaning(view.label) === "end";
}

/** Names the field in a refusal, as the single calculator does. */
function asField<T>(name: string, read: () => T): T {
  const value = attempt(read);
  if (value instanceof Refusal) throw invalid(value.message, name);
  return value;
}

function textReader(
  name: string,
  field: Field<unknown>,
  { heading }: ListColumn,
  { decimalMark, unitOf, sheet, options }: CalculatorReading,
  { dayIn, readStart, readEnd }: CellReaders,
): (cell: string) => string {
  const { view, kind } = field;
  // Where percent is only assumed, the figure stays bare, so that the calculator can warn of one that may be a fraction.
  const unit = options.units[name] ?? (unitOf.get(name) === "percent" ? undefined : unitOf.get(name));
  // A workbook's own numbers have a point, however its text cells are written. No rate runs into thousands.
  const markOf = (cell: string): typeof decimalMark =>
    view.suffix === "%" ? undefined : sheet !== undefined && !view.money && cell.includes(".") ? "point" : decimalMark;
  return (cell) => {
    if (isUncalculated(cell)) throw invalid(`${whyNot(cell, "a value")}.`);
    if (kind === "market") return marketIn(cell, "us") ?? cell;
    if (kind === "month") return looksLikeDate(cell) ? dayIn(cell, readStart, "month").slice(0, 7) : cell;
    if (view.control === "choice") return choiceIn(cell, field) ?? choiceByYesOrNo(heading, cell, field) ?? cell;
    if (view.control === "number") return figureText(cell, field, markOf(cell), unit);
    if (view.control !== "date") return cell;
    const day = dayIn(cell, isEnd(field) ? readEnd : readStart, "date");
    // The field says which day a month stands for.
    return isMonthAlone(cell) && !isBareNumber(cell) ? String(field.parse(day.slice(0, 7))) : day;
  };
}

/** A rent that is stated for a span of time, as each of that span's payments. */
function eachPayment(rent: string, period: RentPeriod, frequency = "monthly"): string {
  const [amount, perYear] = [parseAmount(rent), PERIODS_PER_YEAR[frequency as Frequency] as number | undefined];
  return amount === undefined || !perYear ? rent : ((amount * RENT_PERIODS[period]) / perYear).toFixed(10);
}

export interface CaseReader {
  readonly cases: readonly ReadRow<RowCase>[];
  /** A failed row's too, if it can be told. */
  readonly marketOf: (row: Row) => MarketId | undefined;
}

export function readCases(reading: CalculatorReading, today: Day): CaseReader {
  const { calculator, options, columnOf, unitOf, end } = reading;
  const { fields } = calculator;
  const readers = cellReaders(reading, options.shared, today);
  const [needs, neverEmpty] = [needsOf(reading), ["date", ...(rulesOf(calculator).neverEmpty ?? [])]];
  const termField = termFieldOf(calculator);
  const columns = Object.entries(fields).flatMap(([name, field]) => {
    const column = columnOf.get(name);
    if (!column || name === "market" || name === termField) return [];
    const isSwapPossible = field.view.control === "date" && mayBeSwapped(reading, column);
    const read = textReader(name, field, column, reading, readers);
    return { name, field, column, isSwapPossible, read: field.view.money ? read : memoize(read) };
  });
  const cautionsFor = cautioner(reading);
  const rentPeriod = unitOf.get("payment") ?? "";

  function caseOf(row: Row): RowCase {
    const parameters = Object.assign<Record<string, string>, object>({}, options.values);
    const warnings: Sentence[] = [];
    const market = fields.market ? asField("market", () => readers.marketOf(row)) : "us";
    if (fields.market) parameters.market = market;
    for (const { name, field, column, isSwapPossible, read } of columns) {
      const cell = cellText(row, column);
      if (!isEmpty(cell)) {
        const text = (parameters[name] = asField(name, () => read(cell)));
        if (field.view.control === "date" && !(isMonthAlone(cell) && !text.endsWith("-01")))
          warnings.push(dateWarning({ date: text, market }, cell, isSwapPossible));
      } else if (row.underMerged?.includes(column.at)) {
        throw invalid(
          "Its cell is merged with one above, whose figure could be each row's or their sum. Unmerge them.",
          name,
        );
      } else if (!(name in parameters)) {
        if (neverEmpty.includes(name)) throw missing(name);
        const { control, initial } = field.view;
        warnings.push(control === "choice" && initial && `${quoted(column.name)} is empty, so ${initial} is taken.`);
      }
    }
    if (!isEmpty(cellText(row, reading.term)) || !isEmpty(cellText(row, end))) {
      const term = asField(termField, () => readers.termOf(row));
      parameters[termField] = termText(term);
      warnings.push(spanWarning({ date: parameters.date, term }, readers.endOf(row)));
    }
    warnings.push(...cautionsFor(row));
    const [lacking] = needs.find((group) => !group.some((name) => name in parameters)) ?? [];
    if (lacking) throw missing(lacking);
    if (parameters.payment && rentPeriod in RENT_PERIODS && !isEmpty(cellText(row, columnOf.get("payment"))))
      parameters.payment = eachPayment(parameters.payment, rentPeriod as RentPeriod, parameters.frequency);
    return { parameters, warning: warnings.filter(Boolean).join(" ") };
  }

  // A total is told from an item by its empty date and term. Other cells serve where the list has neither.
  const unsummed = columns.filter(({ field }) => !field.view.money).map(({ column }) => column);
  const date = reading.date ?? columns.find(({ field }) => field.view.control === "date")?.column ?? null;
  const term = reading.term ?? (end || date ? null : (unsummed[0] ?? columns[0]?.column ?? null));
  return {
    cases: readItems({ ...reading, date, term }, { answer: "result", unsummed }, caseOf),
    marketOf: (row) => (fields.market ? optional(() => readers.marketOf(row)) : undefined),
  };
}
