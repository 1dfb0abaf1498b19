import type { ReactNode } from "react";
import { attempt, Refusal } from "@/lib/core/refusal";
import { fromMemory } from "@/lib/series/from-memory";
import { formatDay, formatTenor } from "@/lib/text/format";
import { pickParameters, SCOPE } from "@/lib/parameters/text";
import { RefusalNotice } from "./_components/notice";
import { PageHeading } from "./_components/page-heading";
import { ScopeControl } from "./_components/scope-control";
import { FollowsUrl } from "./_components/url/follows-url";
import { Cards } from "./_dashboard/cards";
import { type DashboardQuery, parseDashboardQuery } from "./_dashboard/overview";
import { checkAnswers, dashboardView } from "./_dashboard/view";
import { type PageProps, stateOf } from "./_server/page-state";
import { controlFor } from "./_server/scope";
import { read } from "./_server/store";
import { withFallback } from "./_server/fallback";

function titleOf({ term }: DashboardQuery): string {
  return "years" in term ? `The ${formatTenor(term.years)} risk-free rate` : `The rate to ${formatDay(term.maturity)}`;
}

export default async function Dashboard(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const query = attempt(() => parseDashboardQuery(state));
  const { control, content } = read((stored) => {
    const store = fromMemory(stored);
    return {
      control: controlFor(store, pickParameters(state, SCOPE)),
      content:
        query instanceof Refusal ? (
          <RefusalNotice {...withFallback(store, state, query, checkAnswers)} />
        ) : (
          <Cards {...dashboardView(store, query)} />
        ),
    };
  });
  return (
    <FollowsUrl state={state}>
      <PageHeading
        title={query instanceof Refusal ? "The risk-free rate" : titleOf(query)}
        control={<ScopeControl {...control} term="10y" />}
      />
      {content}
    </FollowsUrl>
  );
}
