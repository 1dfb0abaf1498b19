import type { ReactNode } from "react";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { withFallback } from "@/app/_server/fallback";
import { Refusal } from "@/lib/core/refusal";
import { nominalKind } from "@/lib/rates/headline-rates";
import { utcDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import { distinctWarnings } from "@/lib/warnings/warning";
import { curveCard } from "./curve-card";
import { curveOn } from "./curves";
import { HeadlineFigures } from "./headline-figures";
import { headlinesOf } from "./headlines";
import { historyCard } from "./history-card";
import { jumpsBelowHeadlines } from "./jumps";
import { checkHasRate, type DashboardQuery } from "./query";
import { rateActions } from "./rate-actions";
import { isAwaitingHistory, syncNotice } from "./sync-notice";
import { tenorCard } from "./tenor-card";

/** The cards are called, not rendered: React runs a component later, when the store's one read transaction has ended. */
export function dashboardCards(store: Snapshot, query: DashboardQuery): ReactNode {
  const { market, date, state } = query;
  const curve = curveOn(store, market, nominalKind(market), date);
  const { answer, parts, aside, jumps } = headlinesOf(store, query);
  const isRefused = answer instanceof Refusal;
  const isAwaiting = isAwaitingHistory(store, market);
  // Those of every card are given once, at the top.
  const warnings = distinctWarnings([
    ...(isRefused ? [] : answer.warnings),
    ...jumps,
    ...jumpsBelowHeadlines(store, query, curve),
  ]);
  return (
    <>
      {isAwaiting && syncNotice(store, market)}
      <div className="card flex flex-col gap-3">
        <HeadlineFigures parts={parts} aside={aside} />
        {isRefused && <RefusalNotice {...withFallback(store, state, answer, checkHasRate)} />}
        <Warnings warnings={warnings.filter(({ code }) => !isAwaiting || code !== "overdue")} />
        {!isRefused && rateActions(query, answer, utcDay(store.now))}
      </div>
      {curve && curve.points.length > 1 && (
        <div className="grid gap-4 lg:grid-cols-[1fr_26.5rem] print:grid-cols-[3fr_2fr]">
          {curveCard(store, query, curve)}
          {tenorCard(store, query, curve)}
        </div>
      )}
      {historyCard(store, query, warnings)}
    </>
  );
}
