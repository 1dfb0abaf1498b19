import { curveBefore, type Period } from "@/lib/rates/baseline";
import type { Curve } from "@/lib/rates/curve";
import { latestValue } from "@/lib/series/latest";
import type { Snapshot } from "@/lib/store/reader";
import { jumpWarnings, type Warning } from "@/lib/warnings/warning";
import { curveOn } from "./curves";
import type { DashboardQuery } from "./query";

function curveJumps(store: Snapshot, { market, date }: DashboardQuery, now?: Curve, period?: Period): Warning[] {
  if (!store.jumps().some(({ series }) => series.startsWith(`${market.id}-`))) return [];
  const curves = [now, curveOn(store, market, "real", date), curveOn(store, market, "breakeven", date)]
    .flatMap((curve) => [curve, curve && period && curveBefore(store, curve, period)])
    .filter((curve) => curve !== undefined);
  return jumpWarnings(curves.flatMap(({ inputs }) => inputs));
}

/** The lone jumps under the curves, their changes and the lesser overnight rates. */
export function jumpsBelowHeadlines(store: Snapshot, query: DashboardQuery, now?: Curve, period?: Period): Warning[] {
  const others = query.market.overnight?.others?.map((id) => latestValue(store, id, query.date ?? now?.date)) ?? [];
  return [...curveJumps(store, query, now, period), ...others.flatMap((figure) => figure?.warnings ?? [])];
}
