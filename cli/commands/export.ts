import { once } from "node:events";
import { invalid } from "@/lib/core/refusal";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { TABLE, tableAsCsv } from "@/lib/operations/table";
import { utcDay } from "@/lib/runtime/clock";
import { exportCsv } from "@/lib/series/history/export";
import { tableSheets } from "@/lib/series/table/sheets";
import { describeWarning, type Warning } from "@/lib/warnings/warning";
import { flagOf } from "../flags";
import { say } from "../output";
import { saveFile } from "../save-file";
import { readStore, runOperation } from "../with-store";

export interface ExportOptions extends Partial<Record<"from" | "to" | "frequency" | "aggregate" | "output", string>> {
  wide?: boolean;
}

async function write(pieces: readonly string[]): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

async function exportLong(series: readonly string[], options: ExportOptions): Promise<readonly Warning[]> {
  const [option] = Object.keys(options);
  if (option) throw invalid(`${flagOf(option)} is for a table. Add --wide.`);
  const { pieces, warnings } = await readStore((store) => exportCsv(store, series));
  await write(pieces);
  return warnings;
}

async function exportWide(
  series: readonly string[],
  { output, ...range }: Omit<ExportOptions, "wide">,
): Promise<readonly Warning[]> {
  if (series.length === 0) throw invalid(`Name the table's series, as in --wide "us-par-*".`);
  const table = await runOperation(TABLE, { ...range, series: series.join() });
  if (!output) await write([tableAsCsv(table).text]);
  else if (/\.xlsx$/i.test(output)) saveFile(output, await writeWorkbook(tableSheets(table, utcDay(new Date()))));
  else saveFile(output, tableAsCsv(table).text);
  return table.warnings;
}

export async function exportSeries(words: readonly string[], { wide, ...options }: ExportOptions): Promise<void> {
  const series = words.flatMap((word) => word.split(",")).filter(Boolean);
  const warnings = await (wide ? exportWide : exportLong)(series, options);
  warnings.map(describeWarning).forEach(say);
}
