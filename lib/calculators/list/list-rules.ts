import type { Sentence } from "@/lib/warnings/warning";
import type { Provenance } from "../calculator";
import type { ResultTable } from "../table";

/** What the rows in one currency come to, beyond plain sums. */
export interface Summary {
  /** Means, by the name of their result. */
  readonly weighted?: Readonly<Record<string, number | undefined>>;
  /** For programs, beside the totals. */
  readonly details?: object;
  readonly tables?: readonly ResultTable[];
}

/** Only each row's part is kept, since 100,000 whole schedules would not fit in memory. */
export interface Summariser<Figures, Part> {
  /** Of the sheet or the fold that holds its tables. */
  readonly title: string;
  partOf(figures: Figures, provenance: Provenance): Part;
  /** Of the whole list, so that all currencies have a summary or none has. */
  appliesTo(parts: readonly Part[]): boolean;
  of(parts: readonly Part[], decimals: number): Summary;
  /** Of the whole list: what the summary leaves out, or why there is none. */
  notes(parts: readonly Part[]): readonly Sentence[];
}

/** For a column that no field takes, though it bears on the answer. */
export interface Caution {
  readonly heading: RegExp;
  /** The cells that it is about. By default, any that is not empty, 0 or no. */
  readonly cell?: RegExp;
  /** What follows "but". */
  readonly says: string;
  readonly fails?: boolean;
}

/** How a calculator answers a list. It needs none of this to do so. */
export interface ListRules<Figures = object, Part = unknown> {
  /** Each group needs a column or a value for one of its fields. By default, the term and the main examples. */
  readonly needs?: readonly (readonly string[])[];
  /** A field that is needed once another is given. */
  readonly needsWith?: Readonly<Record<string, string>>;
  /** Besides the date and the market: fields that a row must fill in, if the list has a column for them. */
  readonly neverEmpty?: readonly string[];
  /** The field that the curve fills in, if that is not `rate`, and any that a row may give in its place. */
  readonly quote?: readonly string[];
  /** By field, the words by which a title or a heading points away from its default. */
  readonly cues?: Readonly<Record<string, RegExp>>;
  readonly cautions?: readonly Caution[];
  /** The results that add up. */
  readonly totals?: readonly string[];
  /** Those of them that add up only where the `summary` applies. */
  readonly summaryTotals?: readonly string[];
  /** For a total or a mean that its result's label would not explain. */
  readonly labels?: Readonly<Record<string, string>>;
  /** The results that a page shows first, where the rows have them. */
  readonly leading?: readonly string[];
  /** Columns of words that follow the results. */
  readonly columns?: Readonly<Record<string, (figures: Figures) => string>>;
  /** What the headings, by field, give cause to doubt in a row. */
  warn?(figures: Figures, headings: Readonly<Partial<Record<string, string>>>): readonly Sentence[];
  readonly summary?: Summariser<Figures, Part>;
}
