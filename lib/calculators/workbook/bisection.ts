import { computed, type ModelColumn, type ModelTable } from "./model";

/** They narrow a range of 1,000% to under 1e-13. */
const HALVINGS = 48;

interface Search {
  /** Begins the names of its cells. */
  readonly name: string;
  readonly sheet: string;
  readonly sought: string;
  readonly low: string;
  readonly high: string;
  /** What leads from `[guess]` to the gap. */
  readonly columns: ModelTable["columns"];
  /** It is 0 at the answer. */
  readonly gap: string;
}

/**
 * Finds a rate by halving, row by row. IRR needs even periods, XIRR whole days and YIELD one convention, and Goal Seek
 * does not follow a change. The first two rows try the ends, so that a range with no answer gives #N/A.
 */
export function bisection({ name, sheet, sought, low, high, columns, gap }: Search): {
  table: ModelTable;
  root: string;
} {
  const [atLow, atHigh, found, last] = [`${name}GapLow`, `${name}GapHigh`, `${name}Found`, HALVINGS + 1];
  const bound = (label: string, first: string, ifBelow: string, ifAbove: string): ModelColumn =>
    computed("percent", label, (row) => (row < 3 ? first : `IF(SIGN([gap-1])=SIGN(${atLow}),${ifBelow},${ifAbove})`));
  const table = {
    sheet,
    note: `Finds ${sought} by halving the range that holds it. The first two rows try its ends, and the last is the answer.`,
    rows: last + 1,
    columns: {
      low: bound("Low", low, "[guess-1]", "[low-1]"),
      high: bound("High", high, "[high-1]", "[guess-1]"),
      guess: {
        ...computed("percent", "Guess", (row) => ["[low]", "[high]"][row] ?? "AVERAGE([low],[high])"),
        names: { [last]: found },
      },
      ...columns,
      gap: { ...computed("number", "Gap", gap), names: { 0: atLow, 1: atHigh } },
    },
  };
  return { table, root: `IF(SIGN(${atLow})=SIGN(${atHigh}),NA(),${found})` };
}
