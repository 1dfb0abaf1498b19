import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Notice, Notices } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { UrlField } from "@/app/_components/url-field";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { read, tryRead } from "@/app/_server/store";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { Refusal } from "@/lib/refusal";
import { describeSeries } from "@/lib/series/describe";
import { listSeries } from "@/lib/series/list";
import { answerDecades, tableQuery } from "@/lib/series/period-tables";
import { DecadeTableView } from "./decade-table";
import { RealizedReturn } from "./realized-return";
import { TenorMatrix } from "./tenor-matrix";
import { YearsOfDecade } from "./years-of-decade";

export const metadata: Metadata = {
  title: "Decades",
  description: "Each decade's mean, low and high yield, with its inflation and real rate, back to the 1870s.",
};

export default async function DecadesPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const table = tryRead((store) => answerDecades(store, parseState(tableQuery, state)));
  const shown = table instanceof Refusal ? undefined : describeSeries(table.series);
  const choices = read(listSeries).flatMap(({ id, title, market }) =>
    id === shown?.id ||
    (market === (shown?.market ?? DEFAULT_MARKET) && ["nominal", "real"].includes(describeSeries(id).measure))
      ? [{ value: id, label: title }]
      : [],
  );
  return (
    <>
      <PageHeading
        title="Decades"
        control={
          <ScopeControl market={table instanceof Refusal ? DEFAULT_MARKET : describeSeries(table.series).market} />
        }
      />
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <p className="text-sm text-soft">
          What lenders earned, and what inflation left of it.
          {state.date && " All the stored years are shown, whichever day is chosen elsewhere."}
        </p>
        <UrlField
          name="series"
          control="choice"
          label="Series"
          hidesLabel
          initial={table instanceof Refusal ? "" : table.series}
          choices={choices}
          className="w-full sm:w-96 print:hidden"
        />
      </div>
      {table instanceof Refusal ? (
        <Notice>{table.detail}</Notice>
      ) : (
        <>
          <DecadeTableView table={table} />
          <Notices texts={table.warnings} />
          {table.rows.some(({ decade }) => String(decade) === state.decade) && (
            <YearsOfDecade series={table.series} decade={Number(state.decade)} />
          )}
          <TenorMatrix market={describeSeries(table.series).market} />
        </>
      )}
      <RealizedReturn />
    </>
  );
}
