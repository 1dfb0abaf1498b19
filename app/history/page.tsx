import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AlertForm } from "@/app/_components/alert-form";
import { ChartView } from "@/app/_components/chart/chart-view";
import { JumpNotices } from "@/app/_components/jump-notices";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { answerOrRefuse } from "@/app/_server/fallback";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { scopeOf } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { href, pickParameters, type TextParameters } from "@/lib/parameters/text";
import { findSeries } from "@/lib/series/describe";
import { curveSeries } from "@/lib/series/stored-days";
import { commonFrequency } from "@/lib/series/table/answer";
import { PERIOD_NAMES, writeDates } from "@/lib/text/format";
import { RangeControls } from "./controls";
import { differenceOffer } from "./difference-offer";
import { HeatMapSection } from "./heat-map-section";
import { InversionTable } from "./inversion-table";
import { readyViews } from "./ready-views";
import { historyView, type HistoryView, historyViewQuery, marketsWithHistory, MAX_SERIES } from "./selection";
import { SeriesPicker } from "./series-picker";
import { StatisticsTable } from "./statistics-table";
import { ViewMenu } from "./view-menu";

export const metadata: Metadata = {
  title: "History",
  description: "Yields, real rates, inflation and spreads on one chart, back to 1871, with recessions and inversions.",
};

function Charts({ view, state }: { view: HistoryView; state: TextParameters }): ReactNode {
  const { charts, allPointsUrl, warnings } = view;
  // In one table, a month's figure would pass for that of its first day.
  const frequency = commonFrequency(view.statistics.map(({ history }) => history));
  const asked = { ...pickParameters(state, Object.keys(historyViewQuery.shape)), ...(frequency && { frequency }) };
  return (
    <>
      <Warnings warnings={warnings} />
      {charts.map((spec, at) => (
        <ChartView
          key={spec.y.label}
          spec={spec}
          alongside={charts.filter((other) => other !== spec)}
          allPointsUrl={allPointsUrl[at]}
          csv={href("/history/csv", asked)}
          workbook={href("/history/xlsx", asked)}
          zoomable
          hasOwnLegend
          height={charts.length > 1 ? "h-64" : "h-80 sm:h-96"}
        />
      ))}
      {charts.length > 0 && (
        <p className="note">
          US recessions are shaded, and a break in a line is a gap in the data.
          {frequency && ` The series differ in frequency, so a download gives them all by ${PERIOD_NAMES[frequency]}.`}
        </p>
      )}
    </>
  );
}

export default async function HistoryPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { answer: view, refused } = answerOrRefuse(state, (store, asked) =>
    historyView(store, parseState(historyViewQuery, asked)),
  );
  const { control, views } = read((store) => ({
    control: {
      market: view?.market ?? scopeOf(state).market ?? DEFAULT_MARKET,
      markets: marketsWithHistory(store),
    },
    views: view ? readyViews(store, view, state) : [],
  }));
  const chosen = view?.ids.map((id) => {
    const { title = id, unit = "" } = findSeries(id) ?? {};
    return {
      id,
      title,
      unit,
      tone: view.charts.flatMap(({ lines }) => lines).find(({ label }) => label === title)?.tone,
    };
  });
  // The fields keep their places with or without an answer, so that one which is being typed in is not lost.
  return (
    <FollowsUrl state={state}>
      <PageHeading
        title="History"
        control={
          <ScopeControl {...control}>
            <ViewMenu views={views} />
          </ScopeControl>
        }
      />
      <div className="card flex flex-col gap-3">
        {chosen && (
          <SeriesPicker
            chosen={chosen}
            drawnFor={state.series}
            maxSeries={MAX_SERIES}
            market={control.market}
            difference={differenceOffer(chosen.map(({ id }) => id))}
          />
        )}
        <RangeControls state={state} span={view?.span} problem={refused} />
        {view ? <Charts view={view} state={state} /> : <RefusalNotice {...refused} />}
        {view && view.notes.length > 0 && (
          <ol aria-label="Notes" className="note list-decimal pl-5 *:pl-1.5 marker:font-semibold marker:text-ink">
            {view.notes.map(({ date, text }) => (
              <li key={text}>{writeDates(date ? `${date}: ${text}` : text)}</li>
            ))}
          </ol>
        )}
        {chosen && <AlertForm series={chosen} />}
      </div>
      {view && view.statistics.length > 0 && <StatisticsTable statistics={view.statistics} />}
      {view?.span && view.hasCurves && (
        <>
          <JumpNotices
            series={read((store) => curveSeries(store, view.market))}
            from={view.span[0]}
            to={view.span[1]}
            alreadyShown={view.warnings}
          />
          <HeatMapSection market={view.market} span={view.span} />
        </>
      )}
      {view?.market === DEFAULT_MARKET && <InversionTable state={state} to={view.to} />}
    </FollowsUrl>
  );
}
