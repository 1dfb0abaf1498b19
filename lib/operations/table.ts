import { XLSX_TYPE } from "@/lib/files/workbook/write";
import { utcDay } from "@/lib/runtime/clock";
import { answerTable, replyToTable, type SeriesTable, tableQuery, tableSchema } from "@/lib/series/table/answer";
import { gridLines } from "@/lib/series/table/grid";
import { tableSheets } from "@/lib/series/table/sheets";
import type { Snapshot } from "@/lib/store/reader";
import { toCsv } from "@/lib/text/csv";
import { type Content, defineOperation } from "./operation";

export function tableAsCsv({ columns, grid, warnings }: SeriesTable, name = "table"): Content {
  const text = toCsv([columns]) + gridLines(grid);
  return { type: "text/csv; charset=utf-8", text, warnings, fileName: `${name}.csv` };
}

export function tableAsWorkbook(store: Snapshot, table: SeriesTable, name = "table"): Content {
  const sheets = tableSheets(table, utcDay(store.now));
  return { ...tableAsCsv(table), type: XLSX_TYPE, sheets, fileName: `${name}.xlsx` };
}

export const TABLE = defineOperation({
  name: "table",
  summary: "Many series as one table, with a column for each and a row for each date",
  example: { series: "us-long-10y,us-cpi-yoy", from: "2000", frequency: "annual" },
  input: tableQuery,
  handler: answerTable,
  output: tableSchema,
  toJson: replyToTable,
  formats: {
    csv: { type: "text/csv", handler: (store, query) => tableAsCsv(answerTable(store, query)) },
    xlsx: { type: XLSX_TYPE, handler: (store, query) => tableAsWorkbook(store, answerTable(store, query)) },
  },
});
