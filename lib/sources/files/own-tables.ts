import { findSeries } from "../../catalog/series";
import { quoted } from "../../refusal";
import { rowProblem } from "../../tables/table";
import { namedRows, strictDateReader } from "../long-table";
import { Reading, type TableLayout } from "../reading";
import { type Column, readWide } from "../wide-table";

function columnOf(heading: string): Column {
  const info = findSeries(heading.toLowerCase());
  return info && (info.plausible ? info.id : { skip: "a series that riskfree computes from others" });
}

export const exportTable: TableLayout = {
  name: "riskfree export",
  read(table, options) {
    const rows = namedRows(table, { series: /^series$/, date: /^date$/, value: /^value$/ });
    if (!rows) return undefined;
    const readDate = strictDateReader(
      rows.map(({ date }) => date),
      options,
    );
    const columns = new Map<string, Column>();
    const reading = new Reading();
    for (const row of rows) {
      const column = columns.get(row.series) ?? columnOf(row.series);
      if (!column) throw rowProblem(row, `${quoted(row.series)} is not a series`);
      columns.set(row.series, column);
      if (typeof column === "string") reading.addCell(column, readDate(row.date, row), row.value, row.line);
      else reading.skip(column.skip, row.line);
    }
    return reading;
  },
};

/** What the history page offers: a column for each series id. */
export const historyTable: TableLayout = {
  name: "riskfree history CSV",
  read: (table, options) => readWide(table, { columnOf }, options),
};
