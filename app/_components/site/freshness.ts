import { MARKET_IDS, type MarketId } from "@/lib/catalog/markets";
import { recordOf } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { findCurveDay } from "@/lib/rates/quotes";
import { utcDay } from "@/lib/runtime/clock";
import { isSyncUnderWay } from "@/lib/series/sources/status";
import type { Snapshot } from "@/lib/store/reader";

export type Freshness = "current" | "overdue" | "bundled" | "none";

export interface SiteFreshness {
  readonly syncing: boolean;
  /** Of each market's newest curve. */
  readonly markets: Readonly<Record<MarketId, Freshness>>;
}

function ageOf(store: Snapshot, market: MarketId): Freshness {
  const day = optional(() => findCurveDay(store, market, "par", undefined, "linear"));
  if (!day) return "none";
  if (day.nominal.points.some(({ evidence }) => evidence.origin === "bundled")) return "bundled";
  return day.stale ? "overdue" : "current";
}

export function siteFreshness(store: Snapshot): SiteFreshness {
  const markets = store.cached(`ages ${utcDay(store.now)}`, () =>
    recordOf(MARKET_IDS, (market) => ageOf(store, market)),
  );
  return { markets, syncing: isSyncUnderWay(store) };
}
