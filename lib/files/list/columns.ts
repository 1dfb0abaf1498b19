import { letterOf } from "@/lib/text/columns";
import { firstOfEach, groupBy, unique } from "@/lib/core/arrays";
import { invalid, quoted } from "@/lib/core/refusal";
import { lengthInYears } from "@/lib/finance/terms";
import { looksLikeDate } from "@/lib/text/dates";
import { formatList } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";
import { isUncalculated, normalised, type Row } from "../table";
import { dateMeaning, takesDayNumbers, termMeaning } from "./headings";
import { unitNamed } from "./units";

/** A column of a list, with what its cells hold. */
export interface ListColumn {
  /** Its place in a row. */
  readonly at: number;
  /** Its place in the file, from 0, which differs past a long run of empty columns. */
  readonly inFile: number;
  /** As written, or its letter if it has none. */
  readonly name: string;
  /** With the band above it and the unit below it. */
  readonly heading: string;
  /** The cells of the sample's rows, empty ones too. */
  readonly sample: readonly string[];
  /** What the number formats of the sample's cells show beside their figures. */
  readonly symbols: readonly string[];
  readonly holds: "dates" | "numbers" | "lengths" | "units" | "words" | "nothing";
}

const NUMBER = /^\d[\d.,' ]*$|^[.,]\d+$|^\d(\.\d+)?e[+-]?\d\d?$/i;

export function isBareNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

export function isFigureOrDate(cell: string): boolean {
  return isBareNumber(halfWidth(cell)) || looksLikeDate(cell);
}

/** Meant as a date, whether or not it can be read: 31/02/2024, 15 mars 2024, Q1 2024. */
const DATE_SHAPE =
  /^(\d\d?([./-])\d\d?\2(\d\d|\d{4})|\d{4}([./-])\d\d?\4\d\d?|\d\d?\.?[ /-](de )?\p{L}{3,10}\.?[ /-](de )?(19|20)?\d\d|\d\d?[./-](19|20)\d\d|[qh][1-4][ /-]?(19|20)\d\d|(19|20)\d\d[ /-]?q[1-4]|.{1,5}年.{1,3}月.{0,4})$/iu;

/** A formula with no result and a spreadsheet's error stand for what the heading says, so that their rows fail. */
function kindByHeading(heading: string): ListColumn["holds"] {
  if (termMeaning(heading) !== "other") return "numbers";
  return takesDayNumbers(heading) || dateMeaning(heading) !== "other" ? "dates" : "words";
}

/** A spreadsheet's day number looks like any other, so it counts only under a heading that speaks of a date. */
function kindOf(written: string, hasDayNumbers: boolean): ListColumn["holds"] | "unknown" {
  if (isUncalculated(written) || /^#([A-Z/0]+[!?]?|#+)$/.test(written)) return "unknown";
  const cell = halfWidth(written.slice(0, 100));
  const isNumber = /^\d+([.,]\d+)?$/.test(cell);
  if (isNumber ? hasDayNumbers && looksLikeDate(cell) : looksLikeDate(cell) || DATE_SHAPE.test(cell)) return "dates";
  if (isBareNumber(cell)) return "numbers";
  if (cell.length <= 40 && lengthInYears(cell.replace(/[.,](?=\d{3} ?d)/i, "")) !== undefined) return "lengths";
  return unitNamed(cell) ? "units" : "words";
}

/** As the spreadsheet shows it, where its number format gives it a unit of time. */
export function cellText({ cells, symbols }: Row, column: Pick<ListColumn, "at"> | null | undefined): string {
  if (!column) return "";
  const [cell = "", symbol] = [cells[column.at], symbols?.[column.at]];
  // A lone "m" beside an amount is millions.
  return symbol && symbol.length > 1 && unitNamed(symbol) ? `${cell} ${symbol}` : cell;
}

function whatItHolds(heading: string, cells: readonly string[]): ListColumn["holds"] {
  if (cells.length === 0) return "nothing";
  const hasDayNumbers = takesDayNumbers(heading);
  const kinds = groupBy(cells, (cell) => kindOf(cell, hasDayNumbers));
  // A bad cell fails its own row, so a few figures among words still make a column of figures.
  const weight = (kind: ListColumn["holds"]): number =>
    (kinds.get(kind)?.length ?? 0) * (kind === "words" || kind === "units" ? 0.2 : 1);
  const [most] = [...kinds.keys()].filter((kind) => kind !== "unknown").sort((a, b) => weight(b) - weight(a));
  const isUnknown = most === undefined || (most === "words" && (kinds.get("unknown")?.length ?? 0) > weight(most));
  return isUnknown ? kindByHeading(heading) : most;
}

export function columnOf(
  place: Pick<ListColumn, "at" | "inFile" | "name" | "heading">,
  rows: readonly Row[],
): ListColumn {
  const sample = rows.map((row) => cellText(row, place));
  return {
    ...place,
    name: place.name || `Column ${letterOf(place.inFile)}`,
    sample,
    symbols: unique(rows.flatMap(({ symbols }) => symbols?.[place.at] || [])),
    holds: whatItHolds(place.heading, sample.filter(Boolean)),
  };
}

/** Half is enough, since a short list's other cell may be its total. */
export function isMostly({ sample }: ListColumn, holds: (cell: string) => boolean): boolean {
  const cells = sample.filter(Boolean);
  return cells.length > 0 && cells.filter(holds).length >= cells.length / 2;
}

export function holdsTerms({ holds }: ListColumn): boolean {
  return holds === "numbers" || holds === "lengths";
}

/** The column that a user names by its heading, its letter or its number. "none" names none. */
export function columnNamed(columns: readonly ListColumn[], text: string, setting: string): ListColumn | null {
  const named = columns.filter(({ name }) => normalised(name) === normalised(text));
  if (named.length > 1) {
    const letters = named.map(({ inFile }) => letterOf(inFile));
    throw invalid(
      `${named.length} columns are headed ${quoted(text)}. Give its letter: ${formatList(letters, "or")}.`,
      setting,
    );
  }
  const found =
    named[0] ??
    columns.find(({ at, inFile }) => [letterOf(inFile), `${inFile + 1}`, `#${at + 1}`].includes(text.toUpperCase()));
  if (found ?? normalised(text) === "none") return found ?? null;
  const names = columns.slice(0, 30).map(({ name }) => quoted(name));
  throw invalid(`There is no column ${quoted(text)}. The list has ${formatList(names)}.`, setting);
}

/** As `columnNamed` takes it, whatever its heading. */
export function placeOf(column: ListColumn | null): string {
  return column ? `#${column.at + 1}` : "none";
}

/** Columns that hold the same cells are one candidate. */
export function distinct(columns: readonly ListColumn[]): ListColumn[] {
  return firstOfEach(columns, ({ sample }) => sample.join("\n"));
}
