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
import { type Focus, focusOf } from "./_dashboard/overview";
import { checkAnswers, dashboardView } from "./_dashboard/view";
import { type PageProps, stateOf } from "./_server/page-state";
import { controlFor } from "./_server/scope";
import { read } from "./_server/store";
import { refusedIn } from "./_server/way-on";

function titleOf({ term }: Focus): string {
  return "years" in term ? `The ${formatTenor(term.years)} risk-free rate` : `The rate to ${formatDay(term.maturity)}`;
}

export default async function Dashboard(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const focus = attempt(() => focusOf(state));
  const { control, content } = read((stored) => {
    const store = fromMemory(stored);
    return {
      control: controlFor(store, pickParameters(state, SCOPE)),
      content:
        focus instanceof Refusal ? (
          <RefusalNotice {...refusedIn(store, state, focus, checkAnswers)} />
        ) : (
          <Cards packed={JSON.stringify(dashboardView(store, focus))} />
        ),
    };
  });
  return (
    <FollowsUrl state={state}>
      <PageHeading
        title={focus instanceof Refusal ? "The risk-free rate" : titleOf(focus)}
        control={<ScopeControl {...control} term="10y" />}
      />
      {content}
    </FollowsUrl>
  );
}
