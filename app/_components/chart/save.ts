import type { ChartSpec } from "@/lib/charts/chart-spec";
import { chartRows, formatX } from "@/lib/charts/chart-text";
import { fromDayNumber } from "@/lib/finance/days";
import { toCsv } from "@/lib/text/csv";
import { downloadCsv, fileNameOf } from "../download";

export function saveCsv(spec: ChartSpec): void {
  const { kind, label } = spec.x;
  const rows = chartRows(spec).map(({ x, values }) => [
    kind === "time" ? fromDayNumber(x) : kind === "category" ? formatX(spec, x) : x,
    ...values,
  ]);
  downloadCsv(
    toCsv([[kind === "term" ? "Years" : label, ...spec.lines.map((line) => line.label)], ...rows]),
    fileNameOf(spec.title, "csv"),
  );
}
