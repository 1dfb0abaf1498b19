import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { UrlField } from "@/app/_components/url/url-field";
import { answerOrRefuse } from "@/app/_server/fallback";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { read } from "@/app/_server/store";
import type { Choice } from "@/lib/calculators/form/fields";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { unavailable } from "@/lib/core/refusal";
import type { TextParameters } from "@/lib/parameters/text";
import { availableSeries } from "@/lib/series/available";
import { describeSeries, findSeries } from "@/lib/series/describe";
import { valuesForMeans } from "@/lib/series/load";
import { answerDecades, type DecadeTable, longestTenYear, periodQuery } from "@/lib/series/periods/tables";
import type { Snapshot } from "@/lib/store/reader";
import { DecadeTableView } from "./decade-table";
import { EarningsByDecade } from "./earnings";
import { RealizedReturn } from "./realized-return";
import { TenorMatrix } from "./tenor-matrix";
import { YearsOfDecade } from "./years-of-decade";

export const metadata: Metadata = {
  title: "Decades",
  description: "Each decade's mean, low and high yield, with its inflation and real rate, back to the 1870s.",
};

function tableFor(store: Snapshot, state: TextParameters): DecadeTable {
  const table = answerDecades(store, parseState(periodQuery, state));
  if (table.rows.length > 0) return table;
  throw unavailable(`The store has only single days of ${table.title}, which make no mean. A sync brings its history.`);
}

/** The markets, and one market's series, that have a table. */
function menusFor(store: Snapshot, market: MarketId): { markets: MarketId[]; choices: Choice[] } {
  const hasTable = (id: string): boolean => findSeries(id) !== undefined && valuesForMeans(store, id).length > 0;
  return store.cached(`decade menus ${market}`, () => ({
    markets: MARKET_IDS.filter((id) => hasTable(longestTenYear(store, id))),
    choices: availableSeries(store)
      .filter((entry) => entry.market === market && ["nominal", "real"].includes(describeSeries(entry.id).quantity))
      // A derived series is costly to compute, and has days wherever the 10-year has.
      .filter(({ id, derived, frequency }) =>
        hasTable(derived && frequency === "daily" ? `${MARKETS[market].curve}-10y` : id),
      )
      .map(({ id, title }) => ({ value: id, label: title })),
  }));
}

export default async function DecadesPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { answer: table, refused } = answerOrRefuse(state, tableFor);
  const market = table ? describeSeries(table.series).market : (findMarket(state.market ?? "") ?? DEFAULT_MARKET);
  const { markets, choices } = read((store) => menusFor(store, market));
  const own =
    table && !choices.some(({ value }) => value === table.series) ? [{ value: table.series, label: table.title }] : [];
  return (
    <FollowsUrl state={state}>
      <PageHeading title="Decades" control={<ScopeControl market={market} markets={markets} />} />
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <p className="text-sm text-soft">
          What lenders earned, and what inflation left of it.
          {state.date && " All the stored years are shown, whichever day is chosen elsewhere."}
        </p>
        {own.length + choices.length > 0 && (
          <UrlField
            name="series"
            control="choice"
            label="Series"
            hidesLabel
            initial={table?.series}
            choices={[...own, ...choices]}
            className="w-full sm:w-96 print:hidden"
          />
        )}
      </div>
      {refused ? (
        <RefusalNotice {...refused} />
      ) : (
        <>
          <DecadeTableView table={table} />
          <Warnings warnings={table.warnings} />
          {table.rows.some(({ decade }) => String(decade) === state.decade) && (
            <YearsOfDecade series={table.series} decade={Number(state.decade)} />
          )}
          <EarningsByDecade market={market} alreadyShown={table.warnings} />
          <TenorMatrix market={market} alreadyShown={table.warnings} />
        </>
      )}
      {market === DEFAULT_MARKET && <RealizedReturn />}
    </FollowsUrl>
  );
}
