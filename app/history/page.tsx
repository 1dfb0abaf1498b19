import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { Notice, Notices } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { href, type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { read, tryRead } from "@/app/_server/store";
import { Refusal } from "@/lib/refusal";
import { listSeries } from "@/lib/series/list";
import { pickParameters } from "@/lib/text/typed";
import { RangeControls, ReadyViews } from "./controls";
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
  if (view instanceof Refusal) {
    return (
      <>
        <PageHeading title="History" />
        <div className="card">
          <RangeControls state={state} problem={view} />
        </div>
        <Notice>
          {view.detail} <a href="/history">Start again.</a>
        </Notice>
      </>
    );
  }

  const options = read(listSeries).map(({ id, title, group }) => ({ id, title, group }));
  const csv = href("/history/csv", pickParameters(state, Object.keys(historyViewQuery.shape)));
  return (
    <>
      <PageHeading title="History">
        Up to six series on one chart. Drag across it to zoom in. US recessions are shaded, and a break in a line is a
        gap in the data.
      </PageHeading>
      <div className="card flex flex-col gap-3 print:hidden">
        <ReadyViews state={state} ids={view.ids} />
        <SeriesPicker options={options} shown={view.ids} most={MOST_SERIES} />
      </div>
      <div className="card flex flex-col gap-4">
        <RangeControls state={state} span={view.span} />
        <Notices texts={view.warnings} />
        {view.charts.map((spec) => (
          <Chart
            key={spec.y.label}
            spec={spec}
            alongside={view.charts.filter((other) => other !== spec)}
            csv={csv}
            zoomable
            height={view.charts.length > 1 ? "h-64" : "h-80 sm:h-[26rem]"}
          />
        ))}
        {view.notes.length > 0 && (
          <ol aria-label="Notes" className="note list-decimal pl-5">
            {view.notes.map(({ date, text }) => (
              <li key={text}>{date ? `${date}: ${text}` : text}</li>
            ))}
          </ol>
        )}
      </div>
      {view.statistics.length > 0 && <StatisticsTable statistics={view.statistics} />}
      {view.span && <HeatMapSection state={state} span={view.span} />}
      <InversionTable state={state} />
    </>
  );
}
