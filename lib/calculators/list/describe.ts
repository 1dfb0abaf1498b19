import { MARKETS } from "@/lib/catalog/markets";
import { marketOfAll } from "@/lib/files/list/choose-market";
import { describeColumn, describeTerm, type ReadingLine, readingLines } from "@/lib/files/list/describe";
import { namesOf } from "@/lib/files/list/question";
import type { Sentence } from "@/lib/warnings/warning";
import type { Field } from "../form/fields";
import { needsOf } from "./matched";
import type { CalculatorReading } from "./reading";

export const UNIT_LABELS: Readonly<Partial<Record<string, string>>> = {
  percent: "in percent",
  fraction: "as fractions of 1",
  bp: "in basis points",
  each: "as each payment",
  month: "as a month's rent",
  quarter: "as a quarter's rent",
  year: "as a year's rent",
};

function isAsked({ questions }: CalculatorReading, name: string): boolean {
  return questions.some(({ setting }) => [name, `${name}Column`].includes(setting));
}

/** The value of a field that neither a column nor the user gives. Nothing where it is filled in or done without. */
export function defaultOf(reading: CalculatorReading, name: string, { view }: Field<unknown>): string | undefined {
  if (name === "market") return marketOfAll(reading.options.shared);
  return view.assumed || needsOf(reading).flat().includes(name) ? undefined : view.initial;
}

function describeField(reading: CalculatorReading, name: string, field: Field<unknown>): Sentence {
  const { columnOf, unitOf, options } = reading;
  const [column, value] = [columnOf.get(name), options.values[name]];
  const unit = UNIT_LABELS[unitOf.get(name) ?? ""];
  const own =
    field.kind === "term" ? describeTerm(reading) : column && describeColumn(column) + (unit ? `, ${unit}` : "");
  if (name === "market")
    return own || (!isAsked(reading, name) && `${MARKETS[marketOfAll(options.shared)].name}, for every row`);
  if (own && field.kind === "term" && reading.term && reading.end)
    return `${own}, checked against ${describeColumn(reading.end)}`;
  if (own) return value ? `${own}, or ${value} where it is empty` : own;
  if (value) return `${value}, for every row`;
  return name === "date" && !isAsked(reading, name) && "no column, so every row gets the newest";
}

/** The reading in words: a line for each field that is given, then the defaults and the columns that were not used. */
export function describeCalculatorReading(reading: CalculatorReading): ReadingLine[] {
  const fields = Object.entries(reading.calculator.fields);
  const given = fields.map(([name, field]) => [name, describeField(reading, name, field)] as const);
  const defaults = fields.flatMap(([name, field], at) => {
    const value = given[at]?.[1] || isAsked(reading, name) ? undefined : defaultOf(reading, name, field);
    return value === undefined ? [] : `${name}=${value}`;
  });
  return readingLines(reading, [
    ...given,
    ["Defaults", defaults.join(" ")],
    ["Not used", namesOf(reading.unused, "and", Infinity)],
  ]);
}
