import { withoutOverdue } from "@/app/_components/notice";
import { Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { type CurveView, curveView } from "./curve-view";
import { type Headlines, headlinesOf } from "./figures";
import { type LongView, longView } from "./long-view";
import { curveOn, type Focus, nominalKind } from "./overview";
import { type SyncState, syncState } from "./sync-state";
import { type TenorView, tenorView } from "./tenor-view";
import { type Uses, usesOf } from "./uses";

export interface HeadlinesView extends Omit<Headlines, "answer"> {
  readonly notices: readonly string[];
  readonly uses?: Uses;
}

/** All that the cards show, as plain data. */
export interface DashboardView {
  readonly sync?: SyncState;
  readonly headlines: HeadlinesView;
  readonly curves?: { readonly chart: CurveView; readonly table: TenorView };
  readonly history?: LongView;
}

function headlinesView(store: Snapshot, focus: Focus): HeadlinesView {
  const { answer, parts, aside } = headlinesOf(store, focus);
  return answer instanceof Refusal
    ? { parts, aside, notices: [answer.message] }
    : { parts, aside, notices: withoutOverdue(answer.warnings), uses: usesOf(focus, answer) };
}

export function dashboardView(store: Snapshot, focus: Focus): DashboardView {
  const now = curveOn(store, focus.market, nominalKind(focus.market), focus.date);
  const hasCurve = now !== undefined && now.points.length > 1;
  return {
    sync: syncState(store, focus.market),
    headlines: headlinesView(store, focus),
    curves: hasCurve ? { chart: curveView(store, focus, now), table: tenorView(store, focus, now) } : undefined,
    history: longView(store, focus),
  };
}
