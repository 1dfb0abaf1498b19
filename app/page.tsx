import type { ReactNode } from "react";
import { RefusalNotice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { dashboardCards } from "@/app/_dashboard/cards";
import { checkHasRate, type DashboardQuery, parseDashboardQuery } from "@/app/_dashboard/query";
import { withFallback } from "@/app/_server/fallback";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { attempt, Refusal } from "@/lib/core/refusal";
import { pickParameters, SCOPE } from "@/lib/parameters/text";
import { formatDay, formatTenor } from "@/lib/text/format";

function titleOf({ term }: DashboardQuery): string {
  return "years" in term ? `The ${formatTenor(term.years)} risk-free rate` : `The rate to ${formatDay(term.maturity)}`;
}

export default async function Dashboard(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const query = attempt(() => parseDashboardQuery(state));
  const { control, content } = read((store) => ({
    control: controlFor(store, pickParameters(state, SCOPE)),
    content:
      query instanceof Refusal ? (
        <RefusalNotice {...withFallback(store, state, query, checkHasRate)} />
      ) : (
        dashboardCards(store, query)
      ),
  }));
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
