import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { href } from "@/lib/parameters/text";
import { describeSeries } from "@/lib/series/describe";
import type { DecadeTable } from "@/lib/series/periods/tables";
import { capitalised, formatCount, formatMonth, formatNumber, orDash } from "@/lib/text/format";
import { decadesLink } from "./link";

type Coverage = Pick<DecadeTable["rows"][number], "count" | "partial" | "first" | "last">;

/** How much of a period a mean rests on. */
export function coverageOf(series: string, { count, partial, first, last }: Coverage): string {
  const counted = formatCount(count, describeSeries(series).frequency === "monthly" ? "month" : "day");
  return partial ? `${counted}, ${formatMonth(first)} to ${formatMonth(last)}` : counted;
}

function chartOf({ series, title, source, unit, rows }: DecadeTable): ChartSpec {
  const bars = (label: string, tone: ChartLine["tone"], field: "mean" | "inflation" | "real"): ChartLine => ({
    label,
    tone,
    style: "bars",
    points: rows.map((row, at) => [at, row[field]]),
  });
  const { quantity } = describeSeries(series);
  const mean = bars("Mean", quantity === "other" ? "slate" : quantity, "mean");
  return {
    title: "By decade",
    source,
    x: { kind: "category", label: title, names: rows.map(({ decade, partial }) => `${decade}s${partial ? "*" : ""}`) },
    y: { label: capitalised(unit), suffix: unit === "percent" ? "%" : "" },
    lines:
      quantity === "nominal"
        ? [mean, bars("Inflation", "inflation", "inflation"), bars("Ex-post real", "real", "real")]
        : [mean],
  };
}

export function DecadeTableView({ table }: { table: DecadeTable }): ReactNode {
  const { series } = table;
  const rows = table.rows.toReversed().map((row): ReactNode[] => [
    <a key="decade" href={decadesLink(series, row.decade)}>{`${row.decade}s${row.partial ? "*" : ""}`}</a>,
    ...[row.mean, row.min, row.max].map((value) => formatNumber(value)),
    orDash(row.inflation),
    orDash(row.real),
    <span key="coverage" className="text-soft">
      {coverageOf(series, row)}
    </span>,
  ]);
  return (
    <Section title={table.title}>
      <ChartView spec={chartOf(table)} csv={href("/api/v1/decades", { series, format: "csv" })} height="h-64" />
      <DataTable
        label="Decades"
        columns={["Decade", "Mean", "Low", "High", "Inflation", "Real", "Rests on"]}
        rows={rows}
      />
      <p className="note">
        Choose a decade to see its years. * Part of the decade only. Inflation is the compound annual rise in prices
        over the months covered. Real is the <a href="/guide#real">ex-post real rate</a>: Fisher&apos;s relation on the
        mean, as quoted, and that inflation.
      </p>
    </Section>
  );
}
