import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { isReturn } from "@/lib/catalog/series-info";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR, unitAxis } from "@/lib/charts/line-charts";
import { itemAt } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import { describeSeries } from "@/lib/series/describe";
import type { DecadeTable } from "@/lib/series/periods/tables";
import {
  formatCount,
  formatNumber,
  formatPeriod,
  type Frequency,
  isByDay,
  orDash,
  PERIOD_NAMES,
} from "@/lib/text/format";
import { decadesLink } from "./link";

type Coverage = Pick<DecadeTable["rows"][number], "count" | "partial" | "first" | "last">;

function spanText(frequency: Frequency, first: Day, last: Day): string {
  return [first, last].map((day) => formatPeriod(day, isByDay(frequency) ? "monthly" : frequency)).join(" to ");
}

/** How much of a period a mean rests on. */
export function coverageOf(series: string, { count, partial, first, last }: Coverage): string {
  const { frequency } = describeSeries(series);
  const counted = formatCount(count, PERIOD_NAMES[frequency]);
  return partial ? `${counted}, ${spanText(frequency, first, last)}` : counted;
}

function chartOf({ series, title, source, unit, rows }: DecadeTable): ChartSpec {
  const bars = (label: string, tone: ChartLine["tone"], field: "mean" | "inflation" | "real"): ChartLine => ({
    label,
    tone,
    style: "bars",
    points: rows.map((row, at) => [at, row[field]]),
  });
  const { quantity, frequency } = describeSeries(series);
  const mean = bars("Mean", quantity === "other" ? "slate" : quantity, "mean");
  return {
    title: "By decade",
    source,
    picture: {
      title: `${title}, by decade`,
      date: spanText(frequency, itemAt(rows, 0).first, itemAt(rows, -1).last),
      notes: rows.some(({ partial }) => partial) ? ["* Part of the decade only."] : [],
    },
    x: { kind: "category", label: title, names: rows.map(({ decade, partial }) => `${decade}s${partial ? "*" : ""}`) },
    y: isReturn({ unit }) ? PERCENT_A_YEAR : unitAxis(unit),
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
        {isReturn(table) &&
          " The mean of returns is their compound rate a year, and the low and high are of single years."}
      </p>
    </Section>
  );
}
