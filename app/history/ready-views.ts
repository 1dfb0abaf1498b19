import type { ChipLink } from "@/app/_components/url/chips";
import { policyMarketOf } from "@/lib/catalog/central-banks";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { TextParameters } from "@/lib/parameters/text";
import { findSeries } from "@/lib/series/describe";
import type { Range } from "@/lib/series/history/ranges";
import { hasHistory } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/periods/tables";
import type { Snapshot } from "@/lib/store/reader";
import type { HistoryView } from "./selection";

interface ReadyView {
  readonly label: string;
  readonly series: readonly string[];
  readonly range: Range;
  readonly from?: string;
}

const US_VIEWS: readonly ReadyView[] = [
  {
    label: "Yields against inflation",
    series: ["us-par-10y", "us-par-3m", "us-cpi-yoy"],
    range: "all",
    from: "1962-01-01",
  },
  {
    label: "Spreads and recessions",
    series: ["us-spread-2y-10y", "us-spread-3m-10y", "us-recession-probability"],
    range: "all",
  },
  { label: "Term premiums", series: ["us-term-premium-10y", "us-term-premium-kw-10y"], range: "all" },
  { label: "Real rates, after inflation", series: ["us-long-10y", "us-long-inflation", "us-expost-10y"], range: "all" },
  { label: "The long run since 1871", series: ["us-long-10y", "us-long-inflation"], range: "all" },
];

function viewsOf(store: Snapshot, market: MarketId): ReadyView[] {
  const { curve, realCurve, overnight } = MARKETS[market];
  const parts = [curve, realCurve, `${market}-breakeven`].map((family) => `${family}-10y`);
  const policy = `${policyMarketOf(MARKETS[market]).id}-policy`;
  const tenYear = hasHistory(store, `${curve}-10y`) ? `${curve}-10y` : longestTenYear(store, market);
  const own: ReadyView[] = [
    { label: "Yields against inflation", series: [longestTenYear(store, market), `${market}-cpi-yoy`], range: "all" },
    { label: "Short and long rates", series: [`${curve}-10y`, overnight?.series ?? ""], range: "10y" },
  ];
  return [
    { label: "Nominal, real and breakeven", series: parts, range: "10y" },
    { label: "The policy rate and the 10-year", series: [tenYear, policy], range: "20y" },
    ...(market === DEFAULT_MARKET ? US_VIEWS : own),
  ];
}

/** The market's ready views for which the store has a history. */
export function readyViews(store: Snapshot, { market, ids }: HistoryView, state: TextParameters): ChipLink[] {
  const available = viewsOf(store, market).filter(({ series }) =>
    series.every((id) => findSeries(id) && hasHistory(store, id)),
  );
  return available.map(({ label, series, range, from = null }) => ({
    label,
    // A span that the reader has closed at both ends outlasts a change of series.
    changes: { market, series: series.join(), range, ...(!(state.from && state.to) && { from, to: null }) },
    current: series.join() === ids.join() && (range === (state.range ?? "10y") || Boolean(state.from)),
  }));
}
