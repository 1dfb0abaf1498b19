import { unique } from "@/lib/lists";
import type { Curve } from "@/lib/rates/curve";
import { headlineRates } from "@/lib/rates/headline-rates";
import { latestFigure } from "@/lib/series/latest";
import type { Snapshot } from "@/lib/store/reader";
import { jumpWarnings } from "@/lib/text/jump-warnings";
import { comparedHorizon, curveBefore, curveOn, type Focus } from "./overview";

/** The lone jumps under the large figures, the curves and their changes. They are said once, at the top. */
export function doubtsOf(store: Snapshot, { market, term, date, state }: Focus, now: Curve | undefined): string[] {
  if (!store.jumps().some(({ series }) => series.startsWith(`${market.id}-`))) return [];
  const horizons = now ? (["day", comparedHorizon(store, now, state.against)] as const) : [];
  const curves = [now, curveOn(store, market, "real", date), curveOn(store, market, "breakeven", date)]
    .flatMap((curve) => (curve ? [curve, ...horizons.map((horizon) => curveBefore(store, curve, horizon))] : []))
    .filter((curve) => curve !== undefined);
  const { inflation, overnight } = headlineRates(store, market, term, date);
  const others = market.overnight?.others?.map((id) => latestFigure(store, id, date ?? now?.date)) ?? [];
  return unique([
    ...jumpWarnings(curves.flatMap(({ inputs }) => inputs)),
    ...[inflation, overnight, ...others].flatMap((figure) => figure?.warnings ?? []),
  ]);
}
