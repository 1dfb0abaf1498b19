import { COUNTRY_IDS } from "@/lib/catalog/countries";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { SeriesTraits } from "@/lib/catalog/series-info";
import { inflationSeries } from "../series-kinds";

/** It has none for Costa Rica. */
const OTHERS: readonly MarketId[] = ["ca", "au", ...COUNTRY_IDS.filter((id) => id !== "cr")];
const QUARTERLY = {
  maxAge: { days: 215 },
  notes: [{ text: "Prices are measured once a quarter. Each of its months repeats the quarter's figure." }],
};

export const BIS_SERIES: Readonly<Record<string, SeriesTraits>> = {
  "de-cpi-yoy": inflationSeries("de", "bis", 50),
  "it-cpi-yoy": inflationSeries("it", "bis", 150),
  "jp-cpi-yoy": inflationSeries("jp", "bis", 1000),
  ...Object.fromEntries(
    OTHERS.map((id) => [
      `${id}-cpi-yoy`,
      inflationSeries(id, "bis", 100_000, MARKETS[id].hasQuarterlyPrices ? QUARTERLY : {}),
    ]),
  ),
};
