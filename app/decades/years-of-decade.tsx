import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { describeSeries } from "@/lib/series/describe";
import { answerYears } from "@/lib/series/period-tables";
import { formatNumber, orDash } from "@/lib/text/format";
import { href } from "@/lib/text/typed";
import { coverageOf } from "./decade-table";

export function YearsOfDecade({ series, decade }: { series: string; decade: number }): ReactNode {
  const { market, frequency } = describeSeries(series);
  const years = read((store) => answerYears(store, { series, market })).rows.filter(
    ({ year }) => year >= decade && year < decade + 10,
  );
  const rows = years.map((row) => [
    `${row.year}${row.partial ? "*" : ""}`,
    formatNumber(row.mean),
    formatNumber(row.end),
    orDash(row.inflation),
    orDash(row.real),
    <span key="coverage" className="text-soft">
      {coverageOf(series, row)}
      {row.inflation !== null && row.inflationMonths < 12 && `; prices for ${row.inflationMonths} months`}
    </span>,
  ]);
  return (
    <Section
      title={`The ${decade}s, year by year`}
      id="years"
      aside={
        <a className="action" href={href("/api/v1/years", { series, format: "csv" })}>
          CSV of all years
        </a>
      }
    >
      <DataTable
        label="Years"
        columns={[
          "Year",
          "Mean",
          frequency === "daily" ? "Year end" : "Year end (last month)",
          "Inflation",
          "Real",
          "Rests on",
        ]}
        rows={rows}
      />
      <p className="note">
        * Part of the year only. Inflation is the year&apos;s mean price level over the last year&apos;s.
      </p>
    </Section>
  );
}
