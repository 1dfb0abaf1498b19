import type { Day } from "@/lib/finance/days";
import type { Input } from "../form/form";

export type Format = "text" | "date" | "count" | "number" | "factor" | "percent" | "money";

/** A figure that no field holds, such as a convention. Rates are fractions throughout. */
export interface Constant {
  readonly label: string;
  readonly format: Format;
  readonly value: number;
  /** Market data, which a user may change. */
  readonly source?: string;
}

/** A formula names other cells: inputs as `in_FIELD`, results as `out_RESULT`, and a whole column as `TABLE_COLUMN`. */
export interface Step {
  readonly label: string;
  readonly format: Format;
  readonly formula: string;
}

/** In a table, `[amount]` is that column's cell in the same row, and `[amount-1]` the one above it. */
export type TableCell = number | string | { readonly day: Day } | { readonly formula: string } | undefined;

export interface ModelColumn {
  readonly label: string;
  readonly format: Format;
  readonly cell: (row: number) => TableCell;
  /** Its numbers are there to be changed. */
  readonly isInput?: boolean;
  readonly hasTotal?: boolean;
  /** Names for single cells, by row. */
  readonly names?: Readonly<Record<number, string>>;
}

export interface ModelTable {
  readonly sheet: string;
  readonly note: string;
  readonly rows: number;
  /** One that is false does not apply. */
  readonly columns: Readonly<Record<string, ModelColumn | false>>;
}

/** A calculation as formulas. Only what its results need reaches the workbook, so a model may offer more. */
export interface Model {
  readonly results: Readonly<Record<string, string>>;
  /** For an input that was worked out from another. */
  readonly derived?: Readonly<Record<string, string | false>>;
  readonly constants?: Readonly<Record<string, Constant>>;
  readonly steps?: Readonly<Record<string, Step>>;
  readonly tables?: Readonly<Record<string, ModelTable | false>>;
  /** What does not follow a change. */
  readonly note?: string;
}

export type Inputs = Readonly<Partial<Record<string, Input>>>;

export function constant(format: Format, label: string, value: number, source?: string): Constant {
  return { label, format, value, source };
}

export function step(format: Format, label: string, formula: string): Step {
  return { label, format, formula };
}

export function given(format: Format, label: string, values: readonly TableCell[]): ModelColumn {
  return { label, format, cell: (row) => values[row] };
}

export function editable(format: Format, label: string, values: readonly TableCell[]): ModelColumn {
  return { ...given(format, label, values), isInput: true };
}

/** One formula for every row, or one for each. */
export function computed(
  format: Format,
  label: string,
  formula: string | ((row: number) => string | undefined),
): ModelColumn {
  function cell(row: number): TableCell {
    const own = typeof formula === "string" ? formula : formula(row);
    return own === undefined ? undefined : { formula: own };
  }
  return { label, format, cell };
}

/** For a column that runs on from the row above, which its first row lacks. */
export function firstThen(first: string, later: string): (row: number) => string {
  return (row) => (row === 0 ? first : later);
}

export function totalled(column: ModelColumn): ModelColumn {
  return { ...column, hasTotal: true };
}

export function lastOf(column: string): string {
  return `INDEX(${column},ROWS(${column}))`;
}
