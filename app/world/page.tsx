import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { UrlField } from "@/app/_components/url/url-field";
import { answerOrRefuse } from "@/app/_server/fallback";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import type { Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { rateQuery } from "@/lib/rates/schemas";
import type { Snapshot } from "@/lib/store/reader";
import { Adjustments } from "./adjustments";
import { scatterTable, worldCurves, yieldAgainstInflation } from "./charts";
import { MarketTable } from "./market-table";
import { jumpWarningsOf, type WorldRow, worldRows } from "./rows";
import { YearTableView } from "./year-table";

export const metadata: Metadata = {
  title: "World",
  description: "Ten-year yields, inflation, real rates and spreads of over forty markets on one basis.",
};

const worldQuery = rateQuery.pick({ date: true });

function worldView(store: Snapshot, state: TextParameters): { date?: Day; rows: WorldRow[]; charts: ChartSpec[] } {
  const { date } = parseState(worldQuery, state);
  const rows = worldRows(store, date);
  return {
    date,
    rows,
    charts: [yieldAgainstInflation(rows), worldCurves(store, rows)].filter((chart) => chart !== undefined),
  };
}

export default async function WorldPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { answer: view, refused } = answerOrRefuse(state, worldView);
  const { day } = read((store) => controlFor(store, { date: state.date }));
  return (
    <FollowsUrl state={state}>
      <PageHeading
        title="World"
        control={
          <ScopeControl day={day}>
            <UrlField
              name="q"
              control="text"
              label="Find a country or currency"
              placeholder="Find a market"
              hidesLabel
              className="w-52 max-sm:w-0 max-sm:grow [&_.control]:border-edge/60"
            />
          </ScopeControl>
        }
      >
        A cash flow needs the rate of its own currency. Choose a heading to sort, or a market to open it.
      </PageHeading>
      {refused ? (
        <RefusalNotice {...refused} />
      ) : (
        <>
          <Warnings warnings={jumpWarningsOf(view.rows.filter(({ isOld }) => !isOld))} />
          <MarketTable rows={view.rows} state={state} />
          <div className="grid gap-4 lg:grid-cols-2">
            {view.charts.map((spec) => (
              <div key={spec.title} className="card">
                <ChartView spec={spec} table={spec.marks && scatterTable(spec)} height="h-80 sm:h-96" />
                <p className="note">
                  {spec.marks
                    ? "Above the dashed line, the yield beats past inflation. The table names every dot. "
                    : ""}
                  Markets with old figures are left out.
                </p>
              </div>
            ))}
          </div>
          <Adjustments rows={view.rows} state={state} />
          <YearTableView state={state} date={view.date} />
        </>
      )}
    </FollowsUrl>
  );
}
