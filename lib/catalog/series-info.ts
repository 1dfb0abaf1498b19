import type { Day } from "@/lib/finance/days";
import type { MarketId } from "./markets";
import type { Patience, ProviderId } from "./sources";

export type Unit = "percent" | "percentage points" | "index" | "percent chance";

/** What a series measures. Only a nominal rate can be deflated to a real one. */
export type Measure = "nominal" | "real" | "inflation" | "other";

export interface SeriesNote {
  /** The day on which the method or the publisher changed. */
  readonly date?: Day;
  readonly text: string;
}

export interface SeriesInfo {
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly market: MarketId;
  readonly unit: Unit;
  readonly measure: Measure;
  readonly frequency: "daily" | "monthly";
  readonly providers: readonly ProviderId[];
  readonly notes: readonly SeriesNote[];
  /** The lowest and highest value to be believed. Only stored series have one; the others are computed. */
  readonly plausible?: readonly [number, number];
  /** Where it differs from that of the series' source. */
  readonly patience?: Patience;
}

export type SeriesTraits = Omit<SeriesInfo, "id">;

/** Series that differ only by tenor, so that a new tenor needs no entry. */
export type Family = (tenor: string, years: number) => SeriesTraits;

export const DAILY_RATE = { unit: "percent", measure: "nominal", frequency: "daily", notes: [] } as const;
export const MONTHLY_RATE = { ...DAILY_RATE, frequency: "monthly" } as const;
export const MONTHLY_INFLATION = { ...MONTHLY_RATE, measure: "inflation" } as const;
