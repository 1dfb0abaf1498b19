import type { ReactNode } from "react";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { chartRows, formatX, formatY } from "@/lib/charts/chart-text";
import { NO_VALUE } from "@/lib/text/format";
import { DataTable } from "../data-table";

export default function ChartTable({ spec }: { spec: ChartSpec }): ReactNode {
  const rows = chartRows(spec).map(({ x, values }) => [
    formatX(spec, x),
    ...values.map((value) => (value === null ? NO_VALUE : formatY(spec, value))),
  ]);
  return (
    <DataTable
      label={`The points drawn in: ${spec.title}`}
      className="mt-2 max-h-80"
      columns={[spec.x.label, ...spec.lines.map(({ label }) => label)]}
      rows={spec.x.kind === "time" ? rows.reverse() : rows}
    />
  );
}
