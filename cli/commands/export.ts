import { once } from "node:events";
import { exportCsv } from "@/lib/series/history/export";
import { describeWarning } from "@/lib/warnings/warning";
import { say } from "../output";
import { readStore } from "../with-store";

export async function exportSeries(series: readonly string[]): Promise<void> {
  const { pieces, warnings } = await readStore((store) => exportCsv(store, series));
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  warnings.map(describeWarning).forEach(say);
}
