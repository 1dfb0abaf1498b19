import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { PageHeading } from "@/app/_components/page-heading";
import { Section } from "@/app/_components/section";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { read } from "@/app/_server/store";
import { nyfed } from "@/lib/publishers/nyfed";
import { Adjustments } from "./adjustments";
import { MarketTable } from "./market-table";
import { worldCurves, worldRows } from "./rows";
import { YearTableView } from "./year-table";

export const metadata: Metadata = {
  title: "World",
  description: "Ten-year yields, overnight rates, inflation and real rates of seven markets on one basis.",
};

export default async function WorldPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { rows, curves } = read((store) => ({ rows: worldRows(store), curves: worldCurves(store) }));
  return (
    <>
      <PageHeading title="World">
        A cash flow needs the rate of its own currency. Each market quotes in its own way, so yields and overnight rates
        here are converted to annual compounding.
      </PageHeading>
      <MarketTable rows={rows} state={state} />
      {curves && (
        <Section title="Curves">
          <Chart spec={curves.chart} height="h-80 sm:h-96" />
          <p className="note">{curves.dates.join(" · ")}</p>
        </Section>
      )}
      <Adjustments rows={rows} state={state} />
      <YearTableView state={state} />
      <p className="note">{nyfed.notice}</p>
    </>
  );
}
