import type { ReactNode } from "react";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { withFallback } from "@/app/_server/fallback";
import { optional, Refusal } from "@/lib/core/refusal";
import { nominalKind } from "@/lib/rates/headline-rates";
import { answerMoves } from "@/lib/rates/moves";
import { utcDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import { distinctWarnings } from "@/lib/warnings/warning";
import { curveCard } from "./curve-card";
import { curveOn } from "./curves";
import { HeadlineFigures } from "./headline-figures";
import { headlinesOf } from "./headlines";
import { historyCard } from "./history-card";
import { jumpsBelowHeadlines } from "./jumps";
import { lead } from "./lead";
import { outlookOf } from "./outlook";
import { pathCard } from "./path-card";
import { choosePeriod } from "./period";
import { premiumCard } from "./premium-card";
import { checkHasRate, type DashboardQuery } from "./query";
import { rateActions } from "./rate-actions";
import { isAwaitingHistory, syncNotice } from "./sync-notice";
import { tenorCard } from "./tenor-card";

const TWO_COLUMNS = "grid gap-4 lg:grid-cols-[1fr_26.5rem] print:grid-cols-[3fr_2fr]";

/** The cards are called, not rendered: React runs a component later, when the store's one read transaction has ended. */
export function dashboardCards(store: Snapshot, query: DashboardQuery): ReactNode {
  const { market, term, date, state } = query;
  const curve = curveOn(store, market, nominalKind(market), date);
  const period = choosePeriod(store, query, curve);
  const { chosen } = period;
  const moves = chosen && optional(() => answerMoves(store, { market: market.id, term, date, period: chosen }));
  const outlook = outlookOf(store, query);
  const { answer, parts, aside, jumps } = headlinesOf(store, query, moves);
  const isRefused = answer instanceof Refusal;
  const isAwaiting = isAwaitingHistory(store, market);
  // Those of every card are given once, at the top.
  const warnings = distinctWarnings([
    ...(isRefused ? [] : answer.warnings),
    ...jumps,
    ...jumpsBelowHeadlines(store, query, curve, chosen),
  ]);
  const [path, premium] = [pathCard(store, query, outlook), premiumCard(store, query, date ?? curve?.date)];
  return (
    <>
      {isAwaiting && syncNotice(store, market)}
      <div className="card flex flex-col gap-3">
        {lead(store, query, { curve, period, moves, outlook })}
        <HeadlineFigures parts={parts} aside={aside} />
        {isRefused && <RefusalNotice {...withFallback(store, state, answer, checkHasRate)} />}
        <Warnings warnings={warnings.filter(({ code }) => !isAwaiting || code !== "overdue")} />
        {!isRefused && rateActions(query, answer, utcDay(store.now))}
      </div>
      {curve && curve.points.length > 1 && (
        <div className={TWO_COLUMNS}>
          {curveCard(store, query, curve, chosen)}
          {tenorCard(store, query, curve, chosen)}
        </div>
      )}
      {(path ?? premium) && (
        <div className={path && premium ? TWO_COLUMNS : undefined}>
          {path}
          {premium}
        </div>
      )}
      {historyCard(store, query, warnings)}
    </>
  );
}
