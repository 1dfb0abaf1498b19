"use client";

import type { ReactNode } from "react";
import { AlertForm } from "@/app/_components/alert-form";
import { SeriesChart } from "@/app/_components/chart/series-chart";
import { Warnings } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import { useScope } from "@/app/_components/site/use-scope";
import { Segments } from "@/app/_components/url/chips";
import { href } from "@/lib/parameters/text";
import { formatPercent } from "@/lib/text/format";
import type { LongView } from "../long-view";

function Decades({ decades, series, market }: Pick<LongView, "decades" | "series" | "market">): ReactNode {
  const { date } = useScope();
  return (
    <ul
      aria-label="Decades"
      className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-y-3 text-[0.8125rem]/snug lg:grid-cols-6"
    >
      {decades.map(({ decade, mean, real, part }) => (
        <li key={decade} className="border-l border-rule pl-2.5">
          <a
            href={`${href("/decades", { market, date, series, decade: String(decade) })}#years`}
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

export function HistoryCard({
  title,
  ranges,
  chart,
  series,
  decades,
  historyState,
  market,
  followed,
  warnings,
}: LongView): ReactNode {
  return (
    <Section
      title={title}
      detail={
        <>
          Choose a day to see the page as it was then, or <a href={href("/history", historyState)}>zoom in</a>
        </>
      }
      aside={<Segments label="Range" links={ranges} />}
    >
      <SeriesChart {...chart} csv={href("/history/csv", historyState)} picks="date" hidesTitle height="h-60" />
      <Decades decades={decades} series={series} market={market} />
      <Warnings warnings={warnings} />
      <AlertForm market={market} series={followed} />
    </Section>
  );
}
