import type { ReactNode } from "react";
import { MARKETS } from "@/lib/catalog/markets";
import { rateQuery } from "@/lib/rates/rate";
import { attempt, Refusal } from "@/lib/refusal";
import { fromMemory } from "@/lib/series/from-memory";
import { formatDay, formatTenor } from "@/lib/text/format";
import { pickParameters, SCOPE } from "@/lib/text/typed";
import { Notice } from "./_components/notice";
import { PageHeading } from "./_components/page-heading";
import { ScopeControl } from "./_components/scope-control";
import { Cards } from "./_dashboard/cards";
import { dashboardView } from "./_dashboard/view";
import { type PageProps, parseState, stateOf } from "./_server/page-state";
import { controlFor } from "./_server/scope";
import { read } from "./_server/store";

const focusQuery = rateQuery.pick({ market: true, term: true, date: true });

export default async function Dashboard(props: PageProps): Promise<ReactNode> {
  const state = pickParameters(await stateOf(props), [...SCOPE, "range", "against", "show"]);
  const query = attempt(() => parseState(focusQuery, { ...state, term: state.term?.trim() || "10y" }));
  const { scope, view } = read((stored) => {
    const store = fromMemory(stored);
    const focus = query instanceof Refusal ? undefined : { ...query, market: MARKETS[query.market], state };
    return { scope: controlFor(store, state), view: focus && dashboardView(store, focus) };
  });
  const control = <ScopeControl {...scope} term="10y" />;
  if (query instanceof Refusal) {
    return (
      <>
        <PageHeading title="The risk-free rate" control={control} />
        <Notice>{query.message}</Notice>
      </>
    );
  }
  const { term } = query;
  const title =
    "years" in term ? `The ${formatTenor(term.years)} risk-free rate` : `The rate to ${formatDay(term.maturity)}`;
  return (
    <>
      <PageHeading title={title} control={control} />
      <Cards packed={JSON.stringify(view)} />
    </>
  );
}
