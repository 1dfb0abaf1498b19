import type { Day } from "@/lib/finance/days";
import { type DateOptions, dateReader } from "@/lib/text/dates";
import { type Column, Reading } from "./reading";
import {
  HEADER_WITHIN,
  normalised,
  type Row,
  rowProblem,
  spilledCells,
  type Table,
  tooManyCells,
  truncatedRow,
  whyNot,
  widthOf,
} from "./table";

export type NamedRow<Name extends string> = Readonly<Record<Name, string>> & { readonly line: number };

/** The statistical offices' common standard. */
export const SDMX_HEADINGS = { date: /^time ?period$/, value: /^obs ?value$/ };

/** The rows under a header that has all the named columns, in any order; nothing if there is no such header. */
export function namedRows<Name extends string>(
  table: Table,
  headings: Readonly<Record<Name, RegExp>>,
): NamedRow<Name>[] | undefined {
  const wanted = Object.entries<RegExp>(headings);
  const placesIn = ({ cells }: Row): number[] =>
    wanted.map(([, pattern]) => cells.findIndex((cell) => pattern.test(normalised(cell))));
  const headerAt = table.rows.slice(0, HEADER_WITHIN).findIndex((row) => !placesIn(row).includes(-1));
  const header = table.rows[headerAt];
  if (!header) return undefined;
  const places = placesIn(header);
  const width = widthOf(header);

  return table.rows.slice(headerAt + 1).flatMap((row, index, rows) => {
    const mayBeCutShort = index === rows.length - 1 && !table.endsCleanly;
    const isNote = row.cells.length === 1 && row.cells[0] !== "" && !mayBeCutShort;
    if (isNote || row.cells.every((cell, at) => cell === header.cells[at])) return [];
    if (spilledCells(row, header, width, table.sheet).some(Boolean)) throw tooManyCells(row, width);
    if (mayBeCutShort && row.cells.length < Math.min(width, rows.at(-2)?.cells.length ?? width))
      throw truncatedRow(row);
    const cells = wanted.map(([name], at) => [name, row.cells[places[at] ?? -1] ?? ""]);
    return [{ ...Object.fromEntries(cells), line: row.line } as NamedRow<Name>];
  });
}

/** Like `dateReader`, but a cell that is no date is refused with its row. */
export function strictDateReader(
  cells: readonly string[],
  options: DateOptions,
): (cell: string, row: { line: number }) => Day {
  const readDate = dateReader(cells, options);
  return (cell, row) => {
    const date = readDate(cell);
    if (!date) throw rowProblem(row, whyNot(cell, "a date"));
    return date;
  };
}

/** Reads a table with a row for each value, whose other cells say which series it belongs to. */
export function readLong<Named extends NamedRow<"date" | "value">>(
  rows: readonly Named[] | undefined,
  seriesOf: (row: Named) => NonNullable<Column>,
  options: DateOptions,
): Reading | undefined {
  if (!rows) return undefined;
  const readDate = strictDateReader(
    rows.map(({ date }) => date),
    options,
  );
  const reading = new Reading();
  for (const row of rows) {
    const series = seriesOf(row);
    if (typeof series === "string") reading.addCell(series, readDate(row.date, row), row.value, row.line);
    else reading.skip(series.skip, row.line);
  }
  return reading;
}

/** Reads a few series out of a table with many columns, each by its heading. Nothing unless it has them all. */
export function readColumns(
  table: Table,
  date: RegExp,
  headings: Readonly<Record<string, RegExp>>,
  options: DateOptions,
): Reading | undefined {
  const rows = namedRows<string>(table, { ...headings, date });
  const cells = rows?.flatMap((row) =>
    Object.keys(headings).map((series) => ({ series, date: row.date ?? "", value: row[series] ?? "", line: row.line })),
  );
  return readLong(cells, ({ series }) => series, options);
}
