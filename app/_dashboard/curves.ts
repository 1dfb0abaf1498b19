import type { Market } from "@/lib/catalog/markets";
import { optional } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { basisPointsBetween } from "@/lib/finance/units";
import { type Curve, findCurve } from "@/lib/rates/curve";
import type { RateKind } from "@/lib/rates/day/kinds";
import type { Snapshot } from "@/lib/store/reader";

export function curveOn(store: Snapshot, { id }: Market, kind: RateKind, date: Day | undefined): Curve | undefined {
  return optional(() => findCurve(store, { market: id, method: "linear", kind, date }));
}

/** The 10-year less a shorter tenor, in basis points. */
export interface Spread {
  readonly tenor: string;
  readonly value: number;
}

/** To the 2-year and the 3-month, or else to the shortest tenor. */
export function spreadsOf({ points }: Curve): Spread[] {
  const long = points.find(({ tenor }) => tenor === "10y");
  const usual = points.filter(({ tenor }) => tenor === "2y" || tenor === "3m").reverse();
  const shorter = usual.length > 0 ? usual : points.slice(0, 1).filter(({ years }) => years < 10);
  return long ? shorter.map(({ tenor, value }) => ({ tenor, value: basisPointsBetween(value, long.value) })) : [];
}
