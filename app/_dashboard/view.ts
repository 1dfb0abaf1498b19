import { type Refused, withFallback } from "@/app/_server/fallback";
import { Refusal } from "@/lib/core/refusal";
import type { TextParameters } from "@/lib/parameters/text";
import type { Curve } from "@/lib/rates/curve";
import { nominalKind } from "@/lib/rates/headline-rates";
import { answerRate, rateQuestion } from "@/lib/rates/rate";
import { utcDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import { distinctWarnings, type Warning } from "@/lib/warnings/warning";
import { type CurveView, curveView } from "./curve-view";
import { type Headlines, headlinesOf } from "./headlines";
import { jumpsBelowHeadlines } from "./jumps";
import { type LongView, longView } from "./long-view";
import { curveOn, type DashboardQuery, parseDashboardQuery } from "./overview";
import { type RateActions, rateActions } from "./rate-actions";
import { type SyncState, syncState } from "./sync-state";
import { type TenorView, tenorView } from "./tenor-view";

export interface HeadlinesView extends Omit<Headlines, "answer" | "jumps"> {
  readonly refused?: Refused;
  readonly warnings: readonly Warning[];
  readonly actions?: RateActions;
}

/** All that the cards show, as plain data. */
export interface DashboardView {
  readonly sync?: SyncState;
  readonly headlines: HeadlinesView;
  readonly curves?: { readonly chart: CurveView; readonly table: TenorView };
  readonly history?: LongView;
}

/** Refuses a state for which the dashboard has no rate. */
export function checkAnswers(store: Snapshot, state: TextParameters): void {
  const { market, term, date } = parseDashboardQuery(state);
  answerRate(store, rateQuestion(term, { market: market.id, kind: nominalKind(market), date }));
}

function headlinesView(store: Snapshot, query: DashboardQuery, now: Curve | undefined): HeadlinesView {
  const { answer, parts, aside, ...headlines } = headlinesOf(store, query);
  // All are said once, at the top.
  const jumps = distinctWarnings([...headlines.jumps, ...jumpsBelowHeadlines(store, query, now)]);
  if (answer instanceof Refusal)
    return { parts, aside, warnings: jumps, refused: withFallback(store, query.state, answer, checkAnswers) };
  const actions = rateActions(query, answer, utcDay(store.now));
  return { parts, aside, warnings: distinctWarnings([...answer.warnings, ...jumps]), actions };
}

export function dashboardView(store: Snapshot, query: DashboardQuery): DashboardView {
  const now = curveOn(store, query.market, nominalKind(query.market), query.date);
  const hasCurve = now !== undefined && now.points.length > 1;
  const [headlines, history] = [headlinesView(store, query, now), longView(store, query)];
  return {
    sync: syncState(store, query.market),
    headlines,
    curves: hasCurve ? { chart: curveView(store, query, now), table: tenorView(store, query, now) } : undefined,
    history: history && { ...history, warnings: distinctWarnings(history.warnings, headlines.warnings) },
  };
}
