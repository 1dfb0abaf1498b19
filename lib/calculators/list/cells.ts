// A cell as a user would type it into its field.
import { memoize } from "@/lib/core/memoize";
import { optional } from "@/lib/core/refusal";
import { currencyNamed } from "@/lib/files/currencies";
import { wordsOf } from "@/lib/files/list/headings";
import { unitNamed } from "@/lib/files/list/units";
import { DAYS_PER_YEAR, lengthInYears, type Term } from "@/lib/finance/terms";
import { MAX_TEXT_LENGTH } from "@/lib/parameters/text";
import { looksLikeDate } from "@/lib/text/dates";
import { type DecimalMark, parseDecimal } from "@/lib/text/numbers";
import { halfWidth } from "@/lib/text/width";
import type { Field } from "../form/fields";
import { spellingsOf } from "./synonyms";
import { RATE_UNITS } from "./units";

/** Accountants write a dash for nothing. */
export function isEmpty(cell: string): boolean {
  return /^[$€£¥]? ?[-–—]*$/.test(cell);
}

const choicesOf = memoize(({ view }: Field<unknown>): ReadonlyMap<string, string> => {
  const spellings = (view.choices ?? []).flatMap(({ value, label }) =>
    [...spellingsOf(value), label, label.replace(/,.*/, ""), value].map((each): [string, string] => [
      wordsOf(each).join(" "),
      value,
    ]),
  );
  return new Map(spellings);
});

/** By its value, its label or another spelling. */
export function choiceIn(cell: string, field: Field<unknown>): string | undefined {
  return choicesOf(field).get(wordsOf(cell).join(" "));
}

/** Under a heading such as "In arrears?", for a field with two choices. */
export function choiceByYesOrNo(
  heading: string,
  cell: string,
  { view: { choices = [] } }: Field<unknown>,
): string | undefined {
  const [named, another] = choices.filter(({ value }) => wordsOf(heading).includes(value));
  if (!named || another || choices.length !== 2) return undefined;
  const says = (answer: string): boolean => [answer, ...spellingsOf(answer)].includes(cell.toLowerCase());
  return says("yes") ? named.value : says("no") ? choices.find((choice) => choice !== named)?.value : undefined;
}

/** Without a currency or the field's own unit of time beside it. Any other word stays, and is refused. */
function bareFigure(cell: string, { view }: Field<unknown>): string {
  const isUnit = (text: string): boolean =>
    view.money
      ? currencyNamed(text.trim()) !== undefined
      : view.suffix !== undefined && unitNamed(text.trim()) === view.suffix;
  return halfWidth(cell).replace(
    /[^\d\s(−-][^\d()−-]*(?=[-−(]?\d)|(?<=\d\)?) ?[^\d\s.,)][^\d)]*/g,
    (text, at: number, all: string) =>
      isUnit(text) && !(/\d/.test(all.slice(0, at)) && /\d/.test(all.slice(at))) ? "" : text,
  );
}

/** `1.200` and `1,200` are the only figures whose meaning depends on the list's decimal mark. */
function withPoint(figure: string, mark: DecimalMark | undefined): string {
  const separator = /^[-−(]?[1-9]\d{0,2}([.,])\d{3}\)?( ?%)?$/.exec(figure.trim())?.[1];
  if (!separator || !mark) return figure;
  // The added zero keeps the field from doubting the point in turn.
  return separator === (mark === "point" ? "." : ",")
    ? figure.replace(/[.,](\d{3})/, ".$10")
    : figure.replace(separator, "");
}

export function figureText(cell: string, field: Field<unknown>, mark?: DecimalMark, unit?: string): string {
  // The field refuses so long a cell, which would take minutes to search.
  if (cell.length > MAX_TEXT_LENGTH) return cell;
  const figure = /^\d+$/.test(cell) ? cell : withPoint(bareFigure(cell, field), mark).trim();
  const bare = unit && unit in RATE_UNITS && !figure.includes("%") ? parseDecimal(figure) : undefined;
  if (bare === undefined) return figure;
  return `${Number((bare * RATE_UNITS[unit as keyof typeof RATE_UNITS]).toPrecision(15))}%`;
}

/** With its unit, since a field takes a bare number for years. */
export function termText(term: Term): string {
  if ("maturity" in term) return term.maturity;
  const whole = [`${Math.round(term.years * 12)}m`, `${Math.round(term.years * DAYS_PER_YEAR)}d`];
  return whole.find((text) => lengthInYears(text) === term.years) ?? `${term.years}y`;
}

/** Whether a cell could be one of this field's, in some unit and order of dates. */
export function suits(cell: string, field: Field<unknown>): boolean {
  const { view, kind } = field;
  if (view.control === "choice" && kind !== "market") return choiceIn(cell, field) !== undefined;
  if ((view.control === "date" || kind === "month") && looksLikeDate(cell)) return true;
  if (view.suffix === "%" && parseDecimal(cell) !== undefined) return true;
  return optional(() => field.parse(view.control === "number" ? figureText(cell, field) : cell)) !== undefined;
}
