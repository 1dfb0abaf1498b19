import type { Curve } from "@/lib/rates/curve";
import { latestValue } from "@/lib/series/latest";
import type { Snapshot } from "@/lib/store/reader";
import { jumpWarnings } from "@/lib/text/jump-warnings";
import { comparedHorizon, curveBefore, curveOn, type Focus } from "./overview";

function curveDoubts(store: Snapshot, { market, date, state }: Focus, now: Curve | undefined): string[] {
  if (!store.jumps().some(({ series }) => series.startsWith(`${market.id}-`))) return [];
  const horizons = now ? (["day", comparedHorizon(store, now, state.against)] as const) : [];
  const curves = [now, curveOn(store, market, "real", date), curveOn(store, market, "breakeven", date)]
    .flatMap((curve) => (curve ? [curve, ...horizons.map((horizon) => curveBefore(store, curve, horizon))] : []))
    .filter((curve) => curve !== undefined);
  return jumpWarnings(curves.flatMap(({ inputs }) => inputs));
}

/** The lone jumps under the curves, their changes and the lesser overnight rates. */
export function doubtsBelowHeadlines(store: Snapshot, focus: Focus, now: Curve | undefined): string[] {
  const others = focus.market.overnight?.others?.map((id) => latestValue(store, id, focus.date ?? now?.date)) ?? [];
  return [...curveDoubts(store, focus, now), ...others.flatMap((figure) => figure?.warnings ?? [])];
}
