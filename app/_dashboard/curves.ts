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
export function curveBefore(store: Snapshot, now: Curve, horizon: Horizon): Curve | undefined {
  const market = MARKETS[now.market];
  const before = curveOn(store, market, now.kind, dateBack(now.date, horizon));
  const isGapBetween =
    before && horizon === "day" && isGap({ market: market.id, frequency: market.frequency }, before.date, now.date);
  return isGapBetween ? undefined : before;
}

/** Those for which there is a curve to compare with. */
export function availableHorizons(store: Snapshot, now: Curve): Horizon[] {
  return HORIZONS.slice(1).filter((horizon) => curveBefore(store, now, horizon));
}

/** The horizon asked for, or else the longest for which there is a curve. */
export function comparedHorizon(store: Snapshot, now: Curve, asked: string | undefined): Horizon {
  const held = availableHorizons(store, now);
  return held.find((horizon) => horizon === asked) ?? held.at(-1) ?? "year";
}

export function familyOf(market: Market, kind: RateKind): string {
  return kind === "real" ? (market.realCurve ?? "") : kind === "breakeven" ? `${market.id}-breakeven` : market.curve;
}
