import { type Refused, refusedIn } from "@/app/_server/way-on";
import { utcDay } from "@/lib/runtime/clock";
import { unique } from "@/lib/core/arrays";
import type { Curve } from "@/lib/rates/curve";
import { overdueApart } from "@/lib/rates/day/warnings";
import { nominalKind } from "@/lib/rates/headline-rates";
import { answerRate, rateQuestion } from "@/lib/rates/rate";
import { Refusal } from "@/lib/core/refusal";
import type { Snapshot } from "@/lib/store/reader";
import type { Parameters } from "@/lib/parameters/text";
import { type CurveView, curveView } from "./curve-view";
import { doubtsBelowHeadlines } from "./doubts";
import { type Headlines, headlinesOf } from "./figures";
import { type LongView, longView } from "./long-view";
import { curveOn, focusOf, type Focus } from "./overview";
import { type SyncState, syncState } from "./sync-state";
import { type TenorView, tenorView } from "./tenor-view";
import { type Uses, usesOf } from "./uses";

export interface HeadlinesView extends Omit<Headlines, "answer" | "doubts"> {
  readonly refused?: Refused;
  readonly overdue?: string;
  readonly warnings: readonly string[];
  readonly uses?: Uses;
}

/** All that the cards show, as plain data. */
export interface DashboardView {
  readonly sync?: SyncState;
  readonly headlines: HeadlinesView;
  readonly curves?: { readonly chart: CurveView; readonly table: TenorView };
  readonly history?: LongView;
}

/** Refuses a state for which the dashboard has no rate. */
export function checkAnswers(store: Snapshot, state: Parameters): void {
  const { market, term, date } = focusOf(state);
  answerRate(store, rateQuestion(term, { market: market.id, kind: nominalKind(market), date }));
}

function headlinesView(store: Snapshot, focus: Focus, now: Curve | undefined): HeadlinesView {
  const { answer, parts, aside, ...headlines } = headlinesOf(store, focus);
  // All are said once, at the top.
  const doubts = unique([...headlines.doubts, ...doubtsBelowHeadlines(store, focus, now)]);
  if (answer instanceof Refusal)
    return { parts, aside, warnings: doubts, refused: refusedIn(store, focus.state, answer, checkAnswers) };
  const { overdue, warnings } = overdueApart(answer);
  const uses = usesOf(focus, answer, utcDay(store.now));
  return { parts, aside, overdue, warnings: unique([...warnings, ...doubts]), uses };
}

export function dashboardView(store: Snapshot, focus: Focus): DashboardView {
  const now = curveOn(store, focus.market, nominalKind(focus.market), focus.date);
  const hasCurve = now !== undefined && now.points.length > 1;
  const [headlines, history] = [headlinesView(store, focus, now), longView(store, focus)];
  return {
    sync: syncState(store, focus.market),
    headlines,
    curves: hasCurve ? { chart: curveView(store, focus, now), table: tenorView(store, focus, now) } : undefined,
    history: history && { ...history, warnings: history.warnings.filter((each) => !headlines.warnings.includes(each)) },
  };
}
