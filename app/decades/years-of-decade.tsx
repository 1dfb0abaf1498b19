import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { WithNote } from "@/app/_components/with-note";
import { read } from "@/app/_server/store";
import { splitTenor } from "@/lib/catalog/tenors";
import { dayOf } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import { describeSeries, findSeries } from "@/lib/series/describe";
import { ASSETS, type Earnings } from "@/lib/series/periods/earnings";
import { longestInflation } from "@/lib/series/periods/inflation";
import { answerYears } from "@/lib/series/periods/tables";
import { capitalised, formatNumber, NO_VALUE, orDash } from "@/lib/text/format";
import { coverageOf } from "./decade-table";

function Earned({ earnings }: { earnings: Earnings | null }): ReactNode {
  if (!earnings) return NO_VALUE;
  return <WithNote note={`${orDash(earnings.real)} real`}>{formatNumber(earnings.nominal)}</WithNote>;
}

export function YearsOfDecade({ series, decade }: { series: string; decade: number }): ReactNode {
  const { market, frequency, quantity } = describeSeries(series);
  const years = read((store) => answerYears(store, { series, market })).rows.filter(
    ({ year }) => year >= decade && year < decade + 10,
  );
  const real = splitTenor(series)?.years === 10 && quantity === "nominal" ? [`${market}-expost-10y`] : [];
  const charted = [series, longestInflation(market), ...real].filter(findSeries);
  const span = { from: dayOf(decade), to: dayOf(decade + 9, 12, 31) };
  const yearEnd = frequency === "monthly" ? "Year end (last month)" : "Year end";
  const assets = ASSETS.filter((asset) => years.some((row) => row[asset]));
  const rows = years.map((row) => [
    `${row.year}${row.partial ? "*" : ""}`,
    formatNumber(row.mean),
    formatNumber(row.end),
    orDash(row.inflation),
    orDash(row.real),
    ...assets.map((asset) => <Earned key={asset} earnings={row[asset]} />),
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
        <span className="flex gap-3">
          <a className="action" href={href("/history", { market, series: charted.join(), ...span })}>
            Chart these years
          </a>
          <a className="action" href={href("/api/v1/years", { series, format: "csv" })}>
            CSV of all years
          </a>
        </span>
      }
    >
      <DataTable
        label="Years"
        columns={[
          "Year",
          "Mean",
          yearEnd,
          "Inflation",
          "Real",
          ...assets.map((asset) => `${capitalised(asset)} earned`),
          "Rests on",
        ]}
        rows={rows}
      />
      <p className="note">
        * Part of the year only. Inflation is the year&apos;s mean price level over the last year&apos;s, so it reaches
        back into the year before. The decade&apos;s does not, and differs from the mean of its years or months.
        {assets.length > 0 && " What cash and 10-year bonds earned is deflated from December to December."}
      </p>
    </Section>
  );
}
