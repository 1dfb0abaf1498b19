import { findSeries } from "@/lib/catalog/series";
import { quoted } from "@/lib/refusal";
import { rowProblem } from "@/lib/tables/table";
import { namedRows, readLong } from "../long-table";
import type { Column, TableLayout } from "../reading";
import { readWide } from "../wide-table";

function columnOf(heading: string): Column {
  const info = findSeries(heading.toLowerCase());
  return info && (info.plausible ? info.id : { skip: "a series that riskfree computes from others" });
}

export const exportTable: TableLayout = {
  name: "riskfree export",
  read(table, options) {
    const rows = namedRows(table, { series: /^series$/, date: /^date$/, value: /^value$/ });
    const columns = new Map<string, Column>();
    return readLong(
      rows,
      (row) => {
        const column = columns.get(row.series) ?? columnOf(row.series);
        if (!column) throw rowProblem(row, `${quoted(row.series)} is not a series`);
        columns.set(row.series, column);
        return column;
      },
      options,
    );
  },
};

/** What the history page offers: a column for each series id. */
export const historyTable: TableLayout = {
  name: "riskfree history CSV",
  read: (table, options) => readWide(table, { columnOf }, options),
};
