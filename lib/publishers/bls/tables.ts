import { namedRows } from "@/lib/files/long-table";
import type { TableLayout } from "@/lib/files/reading";
import { HEADER_WITHIN, normalised, type Row, rowProblem, type Table } from "@/lib/files/table";
import { monthNumber } from "@/lib/text/dates";
import { type BlsRow, readBlsRows } from "./rows";

const SERIES_ID = /^series ?id:?$/;
const COLUMNS = { year: /^year$/, period: /^period$/, value: /^(observation )?value$/ };

export const blsFlatTable: TableLayout = {
  name: "BLS flat file",
  read(table) {
    const rows = namedRows(table, { id: SERIES_ID, ...COLUMNS });
    return rows && readBlsRows(rows);
  },
};

/** A report names its series in the labels above the table. */
function reportedSeries({ rows }: Table, header: { line: number }): string {
  const labels = rows.filter(({ line }) => line < header.line);
  const change = labels.find(({ cells }) => cells.some((cell) => /(percent|net) change/i.test(cell)));
  if (change) throw rowProblem(change, "this report holds changes, and riskfree needs the index itself");
  const id = labels.flatMap(({ cells }) => cells).flatMap((cell) => /\b[A-Z]{3,4}\d{4}\w+/i.exec(cell)?.[0] ?? [])[0];
  if (id) return id;
  throw rowProblem(header, 'no "Series Id" stands above this table, so the series cannot be told. Keep BLS\'s labels');
}

function periodOf(heading: string): string | undefined {
  const month = monthNumber(heading);
  if (month) return `M${String(month).padStart(2, "0")}`;
  return /^(annual|half ?[12])$/.test(normalised(heading)) ? "M13" : undefined;
}

function isYearByMonthHeader({ cells }: Row): boolean {
  return cells.some((cell) => normalised(cell) === "year") && cells.some(monthNumber);
}

function yearByMonthRows(table: Table): BlsRow[] | undefined {
  const header = table.rows.slice(0, HEADER_WITHIN).find(isYearByMonthHeader);
  if (!header) return undefined;
  const id = reportedSeries(table, header);
  const yearAt = header.cells.map(normalised).indexOf("year");
  const periods = header.cells.map(periodOf);
  return table.rows
    .filter(({ line, cells }) => line > header.line && cells.some((cell) => /^[\d.,]+$/.test(cell)))
    .flatMap((row) => {
      const { line, cells } = row;
      if (cells.slice(periods.length).some(Boolean)) throw rowProblem(row, "it has more cells than the headings");
      // A footnote's mark follows its figure: "-(X)".
      const valueAt = (at: number): string => (cells[at] ?? "").replace(/(?<=.) ?\(\w\)$/, "");
      return periods.flatMap((period, at) =>
        period ? [{ id, year: cells[yearAt] ?? "", period, value: valueAt(at), line }] : [],
      );
    });
}

function monthByMonthRows(table: Table): BlsRow[] | undefined {
  const rows = namedRows(table, COLUMNS);
  if (!rows?.[0]) return undefined;
  const id = reportedSeries(table, rows[0]);
  return rows.map((row) => ({ ...row, id }));
}

export const blsReportTable: TableLayout = {
  name: "BLS series report",
  read(table) {
    const rows = yearByMonthRows(table) ?? monthByMonthRows(table);
    return rows && readBlsRows(rows);
  },
};
