import { z } from "zod";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/core/arrays";
import { dayOf, yearOf } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { annualisedReturn, growthOver } from "@/lib/finance/returns";
import { fromPercent, type Rate, toPercent, withoutNoise } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import { loadSeries, seriesPeriods } from "../load";
import { inflationOver } from "./inflation";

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

/** Inflation over fewer months would not be that of the same years. */
function inflationOverYears(store: Snapshot, market: MarketId, first: number, last: number): Rate | undefined {
  const [december, { priceIndex }] = [(year: number) => dayOf(year, 12), MARKETS[market]];
  const months = store.cached(`index months ${market}`, () =>
    (priceIndex?.series ?? []).flatMap((id) => loadSeries(store, id).map(({ date }) => date)),
  );
  const isKnown = [first - 1, last].every((year) => months.includes(december(year)));
  const inflation = isKnown ? inflationOver(store, market, dayOf(first), december(last)) : null;
  return inflation === null ? undefined : fromPercent(inflation);
}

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
  const [nominal, inflation] = [annualisedReturn(returns, 1), inflationOverYears(store, market, firstYear, lastYear)];
  const real = inflation === undefined ? null : realRate(nominal, inflation);
  return {
    firstYear,
    lastYear,
    nominal: toPercent(nominal),
    real: real === null ? null : toPercent(real),
    growth: withoutNoise(100 * growthOver(returns)),
    realGrowth: real === null ? null : withoutNoise(100 * (1 + real) ** years.length),
  };
}
