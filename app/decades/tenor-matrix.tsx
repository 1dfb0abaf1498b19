import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { JumpNotices } from "@/app/_components/jump-notices";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { unique } from "@/lib/core/arrays";
import { seriesPeriods } from "@/lib/series/load";
import { storedTenors } from "@/lib/series/stored-days";
import { formatNumber, NO_VALUE } from "@/lib/text/format";
import type { Warning } from "@/lib/warnings/warning";
import { decadesLink } from "./link";

interface TenorMatrixProps {
  market: MarketId;
  alreadyShown: readonly Warning[];
}

export function TenorMatrix({ market, alreadyShown }: TenorMatrixProps): ReactNode {
  const { curve, benchmark } = MARKETS[market];
  const tenors = read((store) =>
    storedTenors(store, curve).map((tenor) => ({ ...tenor, decades: seriesPeriods(store, tenor.series, "decade") })),
  ).filter(({ decades }) => decades.length > 0);
  if (tenors.length < 2) return null;
  const starts = unique(tenors.flatMap(({ decades }) => decades.map(({ start }) => start)))
    .sort()
    .reverse();
  const rows = starts.map((start) => [
    `${start.slice(0, 4)}s`,
    ...tenors.map(({ decades }): ReactNode => {
      const decade = decades.find((candidate) => candidate.start === start);
      if (!decade) return NO_VALUE;
      const text = formatNumber(decade.mean);
      if (!decade.partial) return text;
      return (
        <span key={start} className="text-soft italic" title={`${formatNumber(decade.count, 0)} days`}>
          {text}
        </span>
      );
    }),
  ]);
  const headings = tenors.map(({ series, tenor }) => (
    <a key={series} href={decadesLink(series)} className="inline-block min-h-6 min-w-6">
      {tenor}
    </a>
  ));
  return (
    <Section title={`Mean ${benchmark} yield by decade and tenor`}>
      <DataTable label="Decades by tenor" columns={["Decade", ...headings]} rows={rows} />
      <JumpNotices series={tenors.map(({ series }) => series)} alreadyShown={alreadyShown} />
      <p className="note">
        Percent. A mean in italics covers part of its decade. Choose a tenor to see the days that each rests on.
      </p>
    </Section>
  );
}
