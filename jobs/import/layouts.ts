import { quoted } from "@/lib/core/refusal";
import { type NamedRow, namedRows, readLong } from "@/lib/files/long-table";
import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import { rowProblem } from "@/lib/files/table";
import { readWide } from "@/lib/files/wide-table";
import { PUBLISHERS } from "@/lib/publishers/registry";
import { findSeries } from "@/lib/series/describe";
import { memoize } from "@/lib/core/memoize";

function columnOf(heading: string): Column {
  const info = findSeries(heading.toLowerCase());
  return info && (info.plausible ? info.id : { skip: "a series that riskfree computes from others" });
}

const exportTable: TableLayout = {
  name: "riskfree export",
  read(table, options) {
    const rows = namedRows(table, { series: /^series$/, date: /^date$/, value: /^value$/ });
    const columnNamed = memoize(columnOf);
    function seriesOf(row: NamedRow<"series">): NonNullable<Column> {
      const column = columnNamed(row.series);
      if (!column) throw rowProblem(row, `${quoted(row.series)} is not a series`);
      return column;
    }
    return readLong(rows, seriesOf, options);
  },
};

/** What the history page offers: a column for each series id. */
const historyTable: TableLayout = {
  name: "riskfree history CSV",
  read: (table, options) => readWide(table, { columnOf }, options),
};

/** Our own layouts and every publisher's. */
export async function knownLayouts(): Promise<Layouts> {
  const all = await Promise.all(PUBLISHERS.map(async ({ formats }) => (await formats?.())?.layouts ?? {}));
  const tables = [exportTable, historyTable, ...all.flatMap((own) => own.tables ?? [])];
  return {
    tables: tables.toSorted((a, b) => Number(a.namesNoMarket ?? false) - Number(b.namesNoMarket ?? false)),
    xml: all.flatMap((own) => own.xml ?? []),
    json: all.flatMap((own) => own.json ?? []),
  };
}
