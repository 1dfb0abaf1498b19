import { once } from "node:events";
import { exportCsv } from "@/lib/series/export";
import { withStore } from "../with-store";

export async function exportSeries(series: readonly string[]): Promise<void> {
  for (const piece of await withStore("read", (reader) => reader.read((store) => exportCsv(store, series)))) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}
