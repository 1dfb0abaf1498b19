import type { Day } from "@/lib/finance/days";
import type { CsvCell } from "@/lib/text/csv";

export type CellStyle = "plain" | "title" | "heading" | "note" | "warning" | "input" | "fixed" | "result";

/** A cell of a model. Only `formula` is ever written as one, and no user's text goes there. */
export interface StyledCell {
  readonly style: CellStyle;
  readonly content?: string | number | { readonly day: Day } | { readonly formula: string };
  readonly format?: string;
  /** The columns that it runs across. */
  readonly span?: number;
  readonly align?: "left" | "right";
}

/** A day is told from text by its wrapper. A string is always text, whatever it looks like. */
export type SheetCell =
  | CsvCell
  | { readonly day: Day }
  | { readonly number: number; readonly decimals: number }
  | { readonly percent: number }
  | { readonly amount: number; readonly sign: string }
  | StyledCell;

/** What a sheet of formulas has besides its cells. Places are written as `B5`, and ranges as `B5:B9`. */
export interface ModelParts {
  readonly widths: readonly number[];
  readonly names: Readonly<Record<string, string>>;
  /** Of each formula, by its place. */
  readonly values: readonly (readonly [place: string, value: number])[];
  readonly fixedCells: readonly string[];
  readonly frozenRows?: number;
  /** The workbook opens on it. */
  readonly isActive?: boolean;
}

export interface SheetPlan {
  readonly name: string;
  readonly rows: readonly (readonly SheetCell[])[];
  /** Places of the rows that hold headings. The first row by default. */
  readonly headings?: readonly number[];
  readonly model?: ModelParts;
}
