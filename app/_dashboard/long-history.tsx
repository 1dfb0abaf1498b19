import type { ReactNode } from "react";
import { AlertForm } from "@/app/_components/alert-form";
import { SeriesChart } from "@/app/_components/chart/series-chart";
import { Segments } from "@/app/_components/chips";
import { Section } from "@/app/_components/section";
import { lengthInYears } from "@/lib/finance/terms";
import { describeSeries } from "@/lib/series/describe";
import { formatPercent, formatTenor } from "@/lib/text/format";
import { href } from "@/lib/text/typed";
import { type LongView, SINCE_1970 } from "./long-view";
import type { Focus } from "./overview";

function Decades({ view: { decades, series } }: { view: LongView }): ReactNode {
  return (
    <ul
      aria-label="Decades"
      className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-y-3 text-[0.8125rem]/snug lg:grid-cols-6"
    >
      {decades.map(({ decade, mean, real, part }) => (
        <li key={decade} className="border-l border-rule pl-2.5">
          <a
            href={`${href("/decades", { series, decade: String(decade) })}#years`}
            className="inline-block min-h-6 font-semibold text-ink no-underline hover:underline"
          >
            {part ?? `${decade}s`}
          </a>
          <span className="block text-(--nominal)">{formatPercent(mean)} nominal</span>
          <span className="block text-soft">{real !== null && `${formatPercent(real)} after inflation`}</span>
        </li>
      ))}
    </ul>
  );
}

export function HistoryCard({ focus, view }: { focus: Focus; view: LongView }): ReactNode {
  const ranges = [
    ...["1y", "5y", "20y"].map((each) => [each, each]),
    ...(view.firstYear < 1970 ? [[SINCE_1970, "Since 1970"]] : []),
    ["all", `Since ${view.firstYear}`],
  ];
  const links = ranges.map(([range, label = ""]) => ({
    label,
    href: href("/", { ...focus.state, range }),
    current: range === view.range,
  }));
  return (
    <Section
      title={`The ${formatTenor(lengthInYears(view.tenor) ?? 10)} over time`}
      detail={
        <>
          Choose a day to see the page as it was then, or <a href={href("/history", view.historyState)}>zoom in</a>
        </>
      }
      aside={<Segments label="Range" links={links} />}
    >
      <SeriesChart
        {...view.chart}
        csv={href("/history/csv", view.historyState)}
        picks="date"
        hidesTitle
        height="h-60"
      />
      <Decades view={view} />
      <AlertForm
        market={focus.market.id}
        series={view.followed.map((id) => ({ id, title: describeSeries(id).title }))}
      />
    </Section>
  );
}
