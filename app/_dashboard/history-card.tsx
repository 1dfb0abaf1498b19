import type { ReactNode } from "react";
import { AlertForm, type FeedSeries } from "@/app/_components/alert-form";
import { SeriesChart } from "@/app/_components/chart/series-chart";
import { Warnings } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import { type ChipLink, Chips } from "@/app/_components/url/chips";
import { EVERY_POINT, linesAddress } from "@/app/history/lines/address";
import type { Market } from "@/lib/catalog/markets";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { dayNumber } from "@/lib/finance/days";
import { lengthInYears } from "@/lib/finance/terms";
import { href } from "@/lib/parameters/text";
import { creditFor, describeSeries, findSeries } from "@/lib/series/describe";
import { type StoredTenor, storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatNumber, formatTenor } from "@/lib/text/format";
import { distinctWarnings, type Warning } from "@/lib/warnings/warning";
import { decadeMeans } from "./decade-means";
import { historyLines, SINCE_1970 } from "./history-lines";
import type { DashboardQuery } from "./query";

function rangeLinks(chosen: string, firstYear: number): ChipLink[] {
  const ranges = [
    ...["1y", "5y", "20y"].map((each) => [each, each]),
    ...(firstYear < 1970 ? [[SINCE_1970, "Since 1970"]] : []),
    ["all", `Since ${firstYear}`],
  ];
  return ranges.map(([range = null, label = ""]) => ({
    label,
    changes: { range },
    current: range === chosen,
  }));
}

/** The series on screen that a feed could follow. */
function feedSeries(store: Snapshot, market: Market, { series, tenor }: StoredTenor): FeedSeries[] {
  const hasReal = storedTenors(store, market.realCurve ?? "").some((real) => real.tenor === tenor);
  const others = hasReal ? [`${market.realCurve}-${tenor}`, `${market.id}-breakeven-${tenor}`] : [];
  return [series, ...others, `${market.id}-cpi-yoy`].flatMap((id) => {
    const info = findSeries(id);
    return info ? [{ id, title: info.title, unit: info.unit }] : [];
  });
}

export function historyCard(store: Snapshot, query: DashboardQuery, alreadyShown: readonly Warning[]): ReactNode {
  const history = historyLines(store, query);
  if (!history) return null;
  const { lines, range, span, latest, historyState } = history;
  const ids = lines.map(({ id }) => id);
  const name = formatTenor(lengthInYears(history.tenor) ?? 10);
  const spec: ChartSpec = {
    title: `The ${name} ${query.market.benchmark} yield and inflation`,
    source: creditFor(ids.map(describeSeries), span.from),
    x: { kind: "time", label: "Date" },
    y: PERCENT_A_YEAR,
    lines: lines.map(({ line }) => line),
    marks: latest ? [{ x: dayNumber(latest.date), y: latest.value, label: formatNumber(latest.value) }] : [],
  };
  const warnings = lines.flatMap((line) => line.warnings);
  return (
    <Section
      title={`The ${name} over time`}
      detail={
        <>
          Choose a day to see the page as it was then, or <a href={href("/history", historyState)}>zoom in</a>
        </>
      }
      aside={<Chips label="Range" links={rangeLinks(range, history.firstYear)} isSegmented />}
    >
      <SeriesChart
        spec={spec}
        address={linesAddress(store, ids, span)}
        allPointsUrl={linesAddress(store, ids, { ...span, points: EVERY_POINT })}
        csv={href("/history/csv", historyState)}
        picks="date"
        hidesTitle
        height="h-60"
      />
      <ul
        aria-label="Decades"
        className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-y-3 text-[0.8125rem]/snug lg:grid-cols-6"
      >
        {decadeMeans(store, query, history.longest).slice(range === "all" ? 0 : -6)}
      </ul>
      <Warnings warnings={distinctWarnings(warnings, alreadyShown)} />
      <AlertForm market={query.market.id} series={feedSeries(store, query.market, history.nearest)} />
    </Section>
  );
}
