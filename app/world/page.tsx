import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { Notice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { nyfed } from "@/lib/publishers/nyfed";
import { optional, quoted } from "@/lib/refusal";
import { parseDay } from "@/lib/text/dates";
import { Adjustments } from "./adjustments";
import { scatterTable, worldCurves, yieldAgainstInflation } from "./charts";
import { MarketTable } from "./market-table";
import { worldRows } from "./rows";
import { YearTableView } from "./year-table";

export const metadata: Metadata = {
  title: "World",
  description: "Ten-year yields, inflation, real rates and spreads of over forty markets on one basis.",
};

export default async function WorldPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const date = optional(() => parseDay(state.date ?? ""));
  const { rows, curves, day } = read((store) => {
    const rows = worldRows(store, date);
    return { rows, curves: worldCurves(store, rows), day: controlFor(store, { date: state.date }).day };
  });
  const charts = [yieldAgainstInflation(rows), curves].filter((chart) => chart !== undefined);
  return (
    <>
      <PageHeading title="World" control={<ScopeControl day={day} />}>
        A cash flow needs the rate of its own currency. These are ten-year government yields, compounded annually.
      </PageHeading>
      {state.date && !date && <Notice>{quoted(state.date)} is not a date, so the newest figures are shown.</Notice>}
      <MarketTable rows={rows} state={state} date={date} />
      <div className="grid gap-4 lg:grid-cols-2">
        {charts.map((spec) => (
          <div key={spec.title} className="card">
            <Chart spec={spec} table={spec.marks && scatterTable(spec)} height="h-80 sm:h-96" />
            <p className="note">
              {spec.marks ? "Above the dashed line, the yield beats past inflation. The table names every dot. " : ""}
              Markets with old figures are left out.
            </p>
          </div>
        ))}
      </div>
      <Adjustments rows={rows} state={state} />
      <YearTableView state={state} />
      <p className="note">{nyfed.notice}</p>
    </>
  );
}
