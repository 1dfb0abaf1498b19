import type { SeriesValue } from "@/lib/catalog/series-info";
import { invalid } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import type { DateOptions } from "@/lib/text/dates";
import { parseDecimal } from "@/lib/text/numbers";
import { type Table, whyNot } from "./table";

export interface LocatedValue extends SeriesValue {
  /** Its row in a table or its line in XML. JSON has none. */
  readonly line?: number;
}

/** A column's series; or why it is passed over; or nothing for a heading that this layout does not know. */
export type Column = string | { readonly skip: string } | undefined;

export const NO_VALUE_GIVEN = "no value given";
export const LABEL_ROW = "a row of labels or notes";
const MAX_VALUES = 1_500_000;
const MISSING = /^(|[-–—.]|\.\.\.?|--|nd|#?n\.?\/?a\.?|nan|null|none)$/i;

/** A cell's number, or nothing where the cell says that there is none. Any other text is refused. */
export function cellValue(cell: string, where: () => string): number | undefined {
  if (MISSING.test(cell)) return undefined;
  const value = parseDecimal(cell.replace(/^\(([\d.,]+%?)\)$/, "-$1"));
  if (value === undefined) throw invalid(`${where()}: ${whyNot(cell, "a number")}.`);
  return value;
}

/** What a parser made of a reply or a file: the values, and what it passed over and why. */
export class Reading {
  readonly values: LocatedValue[] = [];
  /** How often each reason came up, and the first row that it did. */
  readonly skipped = new Map<string, { count: number; line?: number }>();

  static joined(parts: readonly Reading[]): Reading {
    const whole = new Reading();
    for (const { values, skipped } of parts) {
      for (const { series, date, value, line } of values) whole.add(series, date, value, line);
      for (const [reason, { count, line }] of skipped) whole.skip(reason, line, count);
    }
    return whole;
  }

  add(series: string, date: Day, value: number, line?: number): void {
    if (this.values.length === MAX_VALUES)
      throw invalid(`The file is over the limit of ${MAX_VALUES / 1e6} million values. Split it.`);
    this.values.push({ series, date, value, line });
  }

  addCell(series: string, date: Day, cell: string, line?: number): void {
    const value = cellValue(cell, () => (line === undefined ? `${series} on ${date}` : `Row ${line}`));
    if (value === undefined) this.skip(NO_VALUE_GIVEN, line);
    else this.add(series, date, value, line);
  }

  skip(reason: string, line?: number, count = 1): void {
    // A file's own text can make every reason different, so only so many are told apart.
    const key = this.skipped.has(reason) || this.skipped.size < 20 ? reason : "other reasons";
    const tally = this.skipped.get(key);
    if (tally) tally.count += count;
    else this.skipped.set(key, { count, line });
  }

  /** The same, less the values for which there is a reason to pass them over. */
  without(reasonFor: (value: SeriesValue) => string | undefined): Reading {
    const kept = new Reading();
    for (const [reason, { count, line }] of this.skipped) kept.skip(reason, line, count);
    for (const value of this.values) {
      const reason = reasonFor(value);
      if (reason) kept.skip(reason, value.line);
      else kept.values.push(value);
    }
    return kept;
  }

  /** The same, with each value's date or figure restated. */
  map(restated: (value: SeriesValue) => Partial<SeriesValue>): Reading {
    const reading = this.without(() => undefined);
    reading.values.forEach((value, at) => (reading.values[at] = { ...value, ...restated(value) }));
    return reading;
  }

  /** The reason that best explains a reading with no values. */
  mainSkip(): [reason: string, where: { line?: number }] | undefined {
    const weight = ([reason, { count }]: [string, { count: number }]): number =>
      reason === NO_VALUE_GIVEN || reason === LABEL_ROW ? 0 : count;
    return [...this.skipped].filter(weight).sort((a, b) => weight(b) - weight(a))[0];
  }
}

export interface ReadOptions extends DateOptions {
  /** Which Treasury curve a table holds, where its headings cannot tell. */
  readonly as?: "par" | "real";
}

/** One publisher's way of laying out a file. `read` gives nothing for a file that is laid out otherwise. */
export interface Layout<Content> {
  readonly name: string;
  /** Its headings, such as "10 Yr", would fit any country's figures, so every other layout is tried first. */
  readonly namesNoMarket?: boolean;
  read(content: Content, options: ReadOptions): Reading | undefined;
}

export type TableLayout = Layout<Table>;
export type JsonLayout = Layout<unknown>;
export type XmlLayout = Layout<string>;

export interface Layouts {
  readonly tables?: readonly TableLayout[];
  readonly xml?: readonly XmlLayout[];
  readonly json?: readonly JsonLayout[];
}
