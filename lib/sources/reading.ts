import type { SeriesValue } from "../catalog/series";
import type { Day } from "../finance/days";
import { invalid, quoted } from "../refusal";
import type { DateOptions } from "../tables/dates";
import type { Table } from "../tables/table";
import { parseDecimal } from "../text/numbers";

export interface LocatedValue extends SeriesValue {
  /** Its row in a table or its line in XML. JSON has none. */
  readonly line?: number;
}

const MISSING = /^(|[-–—.]|\.\.\.?|--|nd|#?n\.?\/?a\.?|nan|null|none)$/i;

/** A cell's number, or nothing where the cell marks a gap. Any other text is refused. */
export function cellValue(cell: string, where: () => string): number | undefined {
  if (MISSING.test(cell)) return undefined;
  const value = parseDecimal(cell.replace(/^\(([\d.,]+%?)\)$/, "-$1"));
  if (value === undefined) throw invalid(`${where()}: ${quoted(cell)} is not a number.`);
  return value;
}

/** What a parser made of a reply or a file: the values, and what it passed over and why. */
export class Reading {
  readonly values: LocatedValue[] = [];
  readonly skipped = new Map<string, number>();

  add(series: string, date: Day, value: number, line?: number): void {
    this.values.push({ series, date, value, line });
  }

  addCell(series: string, date: Day, cell: string, line?: number): void {
    const value = cellValue(cell, () => (line === undefined ? `${series} on ${date}` : `Row ${line}`));
    if (value === undefined) this.skip("no value given");
    else this.add(series, date, value, line);
  }

  skip(reason: string, count = 1): void {
    // A file's own text can make every reason different, so only so many are told apart.
    const key = this.skipped.has(reason) || this.skipped.size < 20 ? reason : "other reasons";
    this.skipped.set(key, (this.skipped.get(key) ?? 0) + count);
  }
}

export const TREASURY_CURVES = ["par", "real"] as const;

export interface ReadOptions extends DateOptions {
  /** Which Treasury curve a table holds, where its headings cannot tell. */
  readonly as?: (typeof TREASURY_CURVES)[number];
}

/** One publisher's way of laying out a file. `read` gives nothing for a file that is laid out otherwise. */
export interface Layout<Content> {
  readonly name: string;
  read(content: Content, options: ReadOptions): Reading | undefined;
}

export type TableLayout = Layout<Table>;
export type JsonLayout = Layout<unknown>;
export type XmlLayout = Layout<string>;
