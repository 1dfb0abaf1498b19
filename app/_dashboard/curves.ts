import { type Market, MARKETS } from "@/lib/catalog/markets";
import { optional } from "@/lib/core/refusal";
import { addDays, addMonths, type Day } from "@/lib/finance/days";
import { type Curve, findCurve } from "@/lib/rates/curve";
import type { RateKind } from "@/lib/rates/day/kinds";
import { isGap } from "@/lib/series/history/gaps";
import type { Snapshot } from "@/lib/store/reader";

const HORIZONS = ["day", "week", "month", "year"] as const;
export type Horizon = (typeof HORIZONS)[number];

function dateBack(date: Day, horizon: Horizon): Day {
  if (horizon === "day" || horizon === "week") return addDays(date, horizon === "day" ? -1 : -7);
  return addMonths(date, horizon === "month" ? -1 : -12);
}

export function curveOn(store: Snapshot, { id }: Market, kind: RateKind, date: Day | undefined): Curve | undefined {
  return optional(() => findCurve(store, { market: id, method: "linear", kind, date }));
}

/** The curve so long before. There is none a day before across a gap. */
export function curveBefore(store: Snapshot, curve: Curve, horizon: Horizon): Curve | undefined {
  const market = MARKETS[curve.market];
  const before = curveOn(store, market, curve.kind, dateBack(curve.date, horizon));
  const isGapBetween =
    before && horizon === "day" && isGap({ market: market.id, frequency: market.frequency }, before.date, curve.date);
  return isGapBetween ? undefined : before;
}

/** Those for which there is a curve to compare with. */
export function availableHorizons(store: Snapshot, curve: Curve): Horizon[] {
  return HORIZONS.slice(1).filter((horizon) => curveBefore(store, curve, horizon));
}

/** The horizon asked for, or else the longest for which there is a curve. */
export function comparedHorizon(store: Snapshot, curve: Curve, asked: string | undefined): Horizon {
  const available = availableHorizons(store, curve);
  return available.find((horizon) => horizon === asked) ?? available.at(-1) ?? "year";
}
