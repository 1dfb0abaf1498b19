import type { ReactNode } from "react";
import { MARKETS } from "@/lib/catalog/markets";
import { rateQuery } from "@/lib/rates/rate";
import { attempt, Refusal } from "@/lib/refusal";
import { formatDay, formatTenor } from "@/lib/text/format";
import { pickParameters, SCOPE } from "@/lib/text/typed";
import { Notice } from "./_components/notice";
import { PageHeading } from "./_components/page-heading";
import { ScopeControl } from "./_components/scope-control";
import { CurveCard, curveView } from "./_dashboard/curves";
import { headlinesOf } from "./_dashboard/figures";
import { HeadlineCard } from "./_dashboard/headlines";
import { HistoryCard } from "./_dashboard/long-history";
import { longView } from "./_dashboard/long-view";
import { curveOn, type Focus, nominalKind } from "./_dashboard/overview";
import { SyncNotice, syncState } from "./_dashboard/sync-notice";
import { TenorCard } from "./_dashboard/tenor-card";
import { tenorView } from "./_dashboard/tenor-view";
import { type PageProps, parseState, stateOf } from "./_server/page-state";
import { controlFor } from "./_server/scope";
import { read } from "./_server/store";

const focusQuery = rateQuery.pick({ market: true, term: true, date: true });

function Cards({ focus }: { focus: Focus }): ReactNode {
  // One reading, so that a sync cannot come between two cards.
  const { sync, headlines, curves, history } = read((store) => {
    const now = curveOn(store, focus.market, nominalKind(focus.market), focus.date);
    return {
      sync: syncState(store, focus.market),
      headlines: headlinesOf(store, focus),
      curves: now &&
        now.points.length > 1 && { chart: curveView(store, focus, now), table: tenorView(store, focus, now) },
      history: longView(store, focus),
    };
  });
  return (
    <>
      {sync && <SyncNotice {...sync} />}
      <HeadlineCard focus={focus} headlines={headlines} />
      {curves && (
        <div className="grid gap-4 lg:grid-cols-[1fr_26.5rem] print:grid-cols-[3fr_2fr]">
          <CurveCard focus={focus} view={curves.chart} />
          <TenorCard view={curves.table} state={focus.state} term={focus.term.text} />
        </div>
      )}
      {history && <HistoryCard focus={focus} view={history} />}
    </>
  );
}

export default async function Dashboard(props: PageProps): Promise<ReactNode> {
  const state = pickParameters(await stateOf(props), [...SCOPE, "range", "against", "show"]);
  const query = attempt(() => parseState(focusQuery, { ...state, term: state.term?.trim() || "10y" }));
  const control = <ScopeControl {...read((store) => controlFor(store, state))} term="10y" />;
  if (query instanceof Refusal) {
    return (
      <>
        <PageHeading title="The risk-free rate" control={control} />
        <Notice>{query.message}</Notice>
      </>
    );
  }
  const { term, date } = query;
  const title =
    "years" in term ? `The ${formatTenor(term.years)} risk-free rate` : `The rate to ${formatDay(term.maturity)}`;
  return (
    <>
      <PageHeading title={title} control={control} />
      <Cards focus={{ market: MARKETS[query.market], term, date, state }} />
    </>
  );
}
