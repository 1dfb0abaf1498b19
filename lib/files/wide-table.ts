import { quoted } from "@/lib/core/refusal";
import { dateReader, looksLikeDate } from "@/lib/text/dates";
import { parseDecimal } from "@/lib/text/numbers";
import { type Column, LABEL_ROW, Reading, type ReadOptions } from "./reading";
import {
  HEADER_WITHIN,
  isUncalculated,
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

export interface WideLayout {
  columnOf(heading: string, header: Row): Column;
  /** Why a row with this in its date column is passed over. */
  skipRow?(dateCell: string): string | undefined;
}

interface Section {
  readonly header: Row;
  readonly columns: readonly Column[];
  readonly rows: Row[];
}

const PADDED_SAMPLE = 50;
const DATE_HEADING = /^(observation |data )?date$|^time period$|^基準日$/;

function isNumber(cell: string | undefined): boolean {
  return parseDecimal(cell ?? "") !== undefined;
}

/** Files that were pasted one under another repeat their header, often with other columns. */
function sectionsOf(table: Table, layout: WideLayout): Section[] {
  const sections: Section[] = [];
  for (const [index, row] of table.rows.entries()) {
    if (sections.length === 0 && index >= HEADER_WITHIN) break;
    const columns = row.cells.some(isNumber)
      ? []
      : row.cells.map((cell) => (cell ? layout.columnOf(cell, row) : undefined));
    if (columns.some(Boolean)) sections.push({ header: row, columns, rows: [] });
    else sections.at(-1)?.rows.push(row);
  }
  return sections;
}

function dateColumnOf({ header, columns, rows }: Section): number {
  const named = header.cells.findIndex((cell) => DATE_HEADING.test(normalised(cell)));
  if (named >= 0) return named;
  const sample = rows.slice(0, HEADER_WITHIN).concat(rows.slice(-1));
  return Math.max(
    0,
    columns.findIndex((column, index) => !column && sample.some(({ cells }) => looksLikeDate(cells[index] ?? ""))),
  );
}

/** Where a publisher pads every figure to the same decimals, a last one with fewer has lost its end. */
function endsInMidNumber(rows: readonly Row[]): boolean {
  const figures = rows.slice(-PADDED_SAMPLE).flatMap(({ cells }) => cells.filter(isNumber));
  const decimals = figures.map((figure) => /[.,](\d*)/.exec(figure)?.[1]?.length ?? 0);
  const [last = 0, usual = 0] = [decimals.pop(), decimals[0]];
  return (
    last < usual && decimals.every((count) => count === usual) && figures.some((figure) => /[.,]\d*0$/.test(figure))
  );
}

function checkWidth(row: Row, { header, rows }: Section, table: Table): void {
  const width = widthOf(header);
  if (spilledCells(row, header, width, table.sheet).some(isNumber)) throw tooManyCells(row, width);
  if (row !== table.rows.at(-1) || table.endsCleanly) return;
  const previous = rows.at(-2) ?? header;
  if (row.cells.length < Math.min(width, previous.cells.length) || endsInMidNumber(rows)) throw truncatedRow(row);
}

/** Reads a table with a row for each date and a column for each series. Columns are found by name alone. */
export function readWide(table: Table, layout: WideLayout, options: ReadOptions): Reading | undefined {
  const sections = sectionsOf(table, layout).map((section) => ({ ...section, dateAt: dateColumnOf(section) }));
  if (sections.length === 0) return undefined;
  const readDate = dateReader(
    sections.flatMap(({ rows, dateAt }) => rows.map(({ cells }) => cells[dateAt] ?? "")),
    options,
  );
  const reading = new Reading();
  for (const section of sections) {
    const { header, columns, dateAt } = section;
    for (const row of section.rows) {
      const written = row.cells[dateAt] ?? "";
      const reason = layout.skipRow?.(written);
      const date = reason ? undefined : readDate(written);
      if (!date) {
        const hasFigures = row.cells.some((cell, index) => columns[index] && (isNumber(cell) || isUncalculated(cell)));
        const isLabel = written !== "" && !/\d/.test(written) && !isUncalculated(written);
        if (!reason && hasFigures && !isLabel)
          throw rowProblem(row, written ? whyNot(written, "a date") : "it has figures but no date");
        reading.skip(reason ?? LABEL_ROW, row.line);
        continue;
      }
      checkWidth(row, section, table);
      row.cells.forEach((cell, index) => {
        const column = columns[index];
        if (typeof column === "string") reading.addCell(column, date, cell, row.line);
        else if (index !== dateAt && isNumber(cell))
          reading.skip(
            column?.skip ?? `the column ${quoted(header.cells[index] ?? "")} is not a known series`,
            row.line,
          );
      });
    }
  }
  return reading;
}
