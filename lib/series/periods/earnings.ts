import { z } from "zod";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/core/arrays";
import { yearOf } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { annualisedReturn, growthOver } from "@/lib/finance/returns";
import { fromPercent, toPercent, withoutNoise } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import { seriesPeriods } from "../load";
import { inflationOverWholeYears } from "./inflation";

export const earningsSchema = z.object({
  firstYear: z.int(),
  lastYear: z.int().describe("Only whole years count, so these may be part of a decade."),
  nominal: z.number().describe("The compound return, in percent a year."),
  real: z.number().nullable().describe("After the rise in prices from December to December."),
  growth: z.number().describe("What 100 grew to."),
  realGrowth: z.number().nullable().describe("The same in the money of the start."),
});
export type Earnings = z.infer<typeof earningsSchema>;

export const ASSETS = ["cash", "bonds"] as const;
export type Asset = (typeof ASSETS)[number];

/** Over those of some years that have a return. Null if none has, or if one between them lacks it. */
export function earningsOver(
  store: Snapshot,
  market: MarketId,
  asset: Asset,
  from: number,
  to: number,
): Earnings | null {
  const series = MARKETS[market].returns?.[asset];
  const years = (series ? seriesPeriods(store, series, "annual") : [])
    .map(({ start, mean }) => ({ year: yearOf(start), earned: fromPercent(mean) }))
    .filter(({ year }) => year >= from && year <= to);
  if (years.length === 0) return null;
  const [firstYear, lastYear] = [itemAt(years, 0).year, itemAt(years, -1).year];
  if (years.length <= lastYear - firstYear) return null;
  const returns = years.map(({ earned }) => earned);
  const [nominal, inflation] = [
    annualisedReturn(returns, 1),
    inflationOverWholeYears(store, market, firstYear, lastYear),
  ];
  const real = inflation === null ? null : realRate(nominal, fromPercent(inflation));
  return {
    firstYear,
    lastYear,
    nominal: toPercent(nominal),
    real: real === null ? null : toPercent(real),
    growth: withoutNoise(100 * growthOver(returns)),
    realGrowth: real === null ? null : withoutNoise(100 * (1 + real) ** years.length),
  };
}
