import type { ReactNode } from "react";
import { parseTerm } from "@/lib/finance/terms";
import { attempt, Refusal } from "@/lib/refusal";
import { WhichRate } from "./_components/which-rate";
import { Curves } from "./_dashboard/curves";
import { FreshnessBanner } from "./_dashboard/freshness-banner";
import { Headlines } from "./_dashboard/headlines";
import { RecentHistory } from "./_dashboard/recent-history";
import { SpreadsAndOvernight } from "./_dashboard/spreads-and-overnight";
import { SyncProgress } from "./_dashboard/sync-progress";
import { TenorTable } from "./_dashboard/tenor-table";
import { TermPicker } from "./_dashboard/term-picker";
import { type PageProps, stateOf } from "./_server/page-state";

export default async function Dashboard(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const term = attempt(() => parseTerm(state.term?.trim() || "10y"));
  return (
    <>
      <FreshnessBanner />
      <SyncProgress />
      <TermPicker state={state} error={term instanceof Refusal ? term.message : undefined} />
      {!(term instanceof Refusal) && <Headlines term={term} />}
      <div className="grid gap-5 lg:grid-cols-[3fr_2fr] print:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-5">
          <Curves />
          <SpreadsAndOvernight />
        </div>
        <TenorTable />
      </div>
      {!(term instanceof Refusal) && <RecentHistory term={term} state={state} />}
      <WhichRate />
    </>
  );
}
