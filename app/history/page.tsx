import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AlertForm } from "@/app/_components/alert-form";
import { Chart } from "@/app/_components/chart/chart";
import { Notice, Notices } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read, tryRead } from "@/app/_server/store";
import { Refusal } from "@/lib/refusal";
import { findSeries } from "@/lib/series/describe";
import { href, pickParameters } from "@/lib/text/typed";
import { RangeChoice, RangeFields, ReadyViews } from "./controls";
import { HeatMapSection } from "./heat-map-section";
import { InversionTable } from "./inversion-table";
import { historyView, historyViewQuery, MOST_SERIES } from "./selection";
import { SeriesPicker } from "./series-picker";
import { StatisticsTable } from "./statistics-table";

export const metadata: Metadata = {
  title: "History",
  description: "Yields, real rates, inflation and spreads on one chart, back to 1871, with recessions and inversions.",
};

export default async function HistoryPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const view = tryRead((store) => historyView(store, parseState(historyViewQuery, state)));
  const heading = (
    <PageHeading title="History" control={<ScopeControl {...read((store) => controlFor(store, state))} term="10y" />} />
  );
  if (view instanceof Refusal) {
    return (
      <>
        {heading}
        <div className="card">
          <RangeFields problem={view} />
        </div>
        <Notice>
          {view.detail} <a href="/history">Start again.</a>
        </Notice>
      </>
    );
  }
  const chosen = view.ids.map((id) => ({ id, title: findSeries(id)?.title ?? id, unit: findSeries(id)?.unit ?? "" }));
  const csv = href("/history/csv", pickParameters(state, Object.keys(historyViewQuery.shape)));
  return (
    <>
      {heading}
      <div className="card flex flex-col gap-4">
        <div className="flex flex-wrap items-center justify-between gap-2 print:hidden">
          <RangeChoice state={state} />
          <p className="note max-sm:hidden">
            Drag to zoom in. US recessions are shaded, and a break in a line is a gap in the data.
          </p>
        </div>
        <Notices texts={view.warnings} />
        {view.charts.map((spec) => (
          <Chart
            key={spec.y.label}
            spec={spec}
            alongside={view.charts.filter((other) => other !== spec)}
            csv={csv}
            zoomable
            height={view.charts.length > 1 ? "h-64" : "h-80 sm:h-96"}
          />
        ))}
        <SeriesPicker chosen={chosen} most={MOST_SERIES} />
        <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3 border-t border-rule pt-3 print:hidden">
          <ReadyViews state={state} ids={view.ids} />
          <RangeFields span={view.span} />
        </div>
        {view.notes.length > 0 && (
          <ol aria-label="Notes" className="note list-decimal pl-5">
            {view.notes.map(({ date, text }) => (
              <li key={text}>{date ? `${date}: ${text}` : text}</li>
            ))}
          </ol>
        )}
        <AlertForm series={chosen} />
      </div>
      {view.statistics.length > 0 && <StatisticsTable statistics={view.statistics} />}
      {view.span && <HeatMapSection market={view.market} span={view.span} />}
      <InversionTable state={state} />
    </>
  );
}
