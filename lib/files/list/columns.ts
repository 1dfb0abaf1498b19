import { lengthInYears } from "@/lib/finance/terms";
import { groupBy, itemAt } from "@/lib/lists";
import { invalid, quoted } from "@/lib/refusal";
import { looksLikeDate } from "@/lib/text/dates";
import { formatList } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";
import { normalised } from "../table";
import { dateMeaning, wordsOf } from "./headings";
import { unitNamed } from "./units";

/** A column of a list, with what its cells hold. */
export interface ListColumn {
  readonly at: number;
  /** As written, or its letter if it has none. */
  readonly name: string;
  /** With the band above it and the unit below it. */
  readonly heading: string;
  /** The cells of the sample's rows, empty ones too. */
  readonly sample: readonly string[];
  readonly holds: "dates" | "numbers" | "lengths" | "units" | "words" | "nothing";
}

const NUMBER = /^\d[\d.,' ]*$|^[.,]\d+$|^\d(\.\d+)?e[+-]?\d\d?$/i;

export function isBareNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

/** A spreadsheet's day number looks like any other, so it counts only under a heading that speaks of a date. */
function kindOf(written: string, takesDayNumbers: boolean): ListColumn["holds"] {
  const cell = halfWidth(written);
  const isNumber = /^\d+([.,]\d+)?$/.test(cell);
  if ((takesDayNumbers || !isNumber) && looksLikeDate(cell)) return "dates";
  if (isBareNumber(cell)) return "numbers";
  if (cell.length <= 40 && lengthInYears(cell.replace(/[.,](?=\d{3} ?d)/i, "")) !== undefined) return "lengths";
  return unitNamed(cell) ? "units" : "words";
}

export function letterOf(at: number): string {
  return (at >= 26 ? letterOf(Math.floor(at / 26) - 1) : "") + String.fromCharCode(65 + (at % 26));
}

export function columnOf(at: number, name: string, heading: string, sample: readonly string[]): ListColumn {
  const takesDayNumbers = dateMeaning(heading) !== "other" || wordsOf(heading).includes("date");
  const kinds = groupBy(sample.filter(Boolean), (cell) => kindOf(cell, takesDayNumbers));
  // A bad cell fails its own row, so a few figures among words still make a column of figures.
  const weight = (kind: ListColumn["holds"]): number =>
    (kinds.get(kind)?.length ?? 0) * (kind === "words" || kind === "units" ? 0.2 : 1);
  const [most = "nothing"] = [...kinds.keys()].sort((a, b) => weight(b) - weight(a));
  return { at, name: name || `Column ${letterOf(at)}`, heading, sample, holds: most };
}

export function holdsTerms({ holds }: ListColumn): boolean {
  return holds === "numbers" || holds === "lengths";
}

/** The column that a user names by its heading, its letter or its number. "none" names none. */
export function columnNamed(columns: readonly ListColumn[], text: string, setting: string): ListColumn | null {
  const named = columns.filter(({ name }) => normalised(name) === normalised(text));
  if (named.length > 1)
    throw invalid(
      `${named.length} columns are headed ${quoted(text)}. Give its letter: ${formatList(
        named.map(({ at }) => letterOf(at)),
        "or",
      )}.`,
      setting,
    );
  const found =
    named[0] ?? columns.find(({ at }) => [letterOf(at), `${at + 1}`, `#${at + 1}`].includes(text.toUpperCase()));
  if (found ?? normalised(text) === "none") return found ?? null;
  throw invalid(
    `There is no column ${quoted(text)}. The list has ${formatList(columns.slice(0, 30).map(({ name }) => quoted(name)))}.`,
    setting,
  );
}

/** Columns that hold the same cells are one candidate. */
export function distinct(columns: readonly ListColumn[]): ListColumn[] {
  return [...groupBy(columns, ({ sample }) => sample.join("\n")).values()].map((same) => itemAt(same, 0));
}
