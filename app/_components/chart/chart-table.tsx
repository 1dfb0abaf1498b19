import { type ReactNode, useMemo } from "react";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { chartRows, formatX, formatY } from "@/lib/charts/chart-text";
import { unique } from "@/lib/core/arrays";
import { NO_VALUE } from "@/lib/text/format";
import { LongTable } from "../long-table";

export default function ChartTable({ spec }: { spec: ChartSpec }): ReactNode {
  const rows = useMemo(() => chartRows(spec), [spec]);
  const [period, other] = unique(spec.lines.map((line) => line.period));
  return (
    <LongTable
      label={`The figures of: ${spec.title}`}
      columns={[spec.x.label, ...spec.lines.map(({ label }) => label)]}
      rows={spec.x.kind === "time" ? rows.toReversed() : rows}
      cellsOf={({ x, values }) => [
        formatX(spec, x, other ? "daily" : period),
        ...values.map((value) => (value === null ? NO_VALUE : formatY(spec, value))),
      ]}
    />
  );
}
