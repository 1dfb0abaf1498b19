import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { JumpNotices } from "@/app/_components/jump-notices";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { unique } from "@/lib/core/arrays";
import { yearOf } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import { creditFor, describeSeries } from "@/lib/series/describe";
import { seriesPeriods } from "@/lib/series/load";
import { type Asset, ASSETS, type Earnings, earningsOver } from "@/lib/series/periods/earnings";
import { longestInflation } from "@/lib/series/periods/inflation";
import type { Snapshot } from "@/lib/store/reader";
import { formatNumber, orDash } from "@/lib/text/format";
import type { Warning } from "@/lib/warnings/warning";

const NAMES: Readonly<Record<Asset, string>> = { cash: "Cash, in Treasury bills", bonds: "10-year Treasuries" };

/** Each decade, newest first, and then all of them together. */
function spansOf(
  store: Snapshot,
  market: MarketId,
  asset: Asset,
  series: string,
): { decades: Earnings[]; all: Earnings[] } {
  const starts = seriesPeriods(store, series, "decade").map(({ start }) => yearOf(start));
  const over = (from: number, to: number): Earnings[] => [earningsOver(store, market, asset, from, to) ?? []].flat();
  const decades = starts.toReversed().flatMap((decade) => over(decade, decade + 9));
  return { decades, all: decades.length > 1 ? over(-Infinity, Infinity) : [] };
}

function rowOf({ firstYear, lastYear, nominal, real, growth, realGrowth }: Earnings): ReactNode[] {
  const isDecade = firstYear % 10 === 0 && lastYear === firstYear + 9;
  const amount = (value: number): string => formatNumber(value, 0);
  const years = isDecade ? `${firstYear}s` : unique([firstYear, lastYear]).join("–");
  return [years, formatNumber(nominal), orDash(real), amount(growth), orDash(realGrowth, amount)];
}

interface EarningsProps {
  market: MarketId;
  alreadyShown: readonly Warning[];
}

export function EarningsByDecade({ market, alreadyShown }: EarningsProps): ReactNode {
  const { returns } = MARKETS[market];
  if (!returns) return null;
  const tables = read((store) =>
    store.cached(`earnings ${market}`, () =>
      ASSETS.map((asset) => ({ asset, ...spansOf(store, market, asset, returns[asset]) })),
    ),
  ).filter(({ decades }) => decades.length > 0);
  const title = "What cash and bonds earned";
  if (tables.length === 0)
    return (
      <Section title={title}>
        <p className="note">A return needs the yields at the ends of its months and years. A sync brings them.</p>
      </Section>
    );
  const ids = tables.map(({ asset }) => returns[asset]);
  const yearly = { series: ids.join(), frequency: "annual" };
  return (
    <Section
      title={title}
      aside={
        <span className="flex gap-3">
          <a className="action" href={href("/history", { ...yearly, range: "all" })}>
            Chart each year
          </a>
          <a className="action" href={href("/api/v1/decades", { market, format: "csv" })}>
            CSV
          </a>
        </span>
      }
    >
      <div className="grid gap-x-10 gap-y-4 lg:grid-cols-2">
        {tables.map(({ asset, decades, all }) => (
          <div key={asset} className="min-w-0">
            <h3 className="text-sm font-medium">{NAMES[asset]}</h3>
            <DataTable
              label={`Returns of ${asset}`}
              columns={["Years", "% a year", "Real %", "100 grew to", "Real value"]}
              rows={[...decades, ...all].map(rowOf)}
              hasTotal={all.length > 0}
            />
          </div>
        ))}
      </div>
      <JumpNotices series={[...ids, longestInflation(market)]} alreadyShown={alreadyShown} />
      <p className="note">
        Compounded over whole years, before tax and costs. Real is after inflation. A bond&apos;s return includes the
        change in its price, so it differs from its mean yield. Our calculation from the figures of the{" "}
        {creditFor([...ids, `${market}-cpi-yoy`].map(describeSeries))}.
      </p>
    </Section>
  );
}
