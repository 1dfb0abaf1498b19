import { CENTRAL_BANKS, type CentralBank } from "@/lib/catalog/central-banks";
import { COUNTRY_IDS } from "@/lib/catalog/countries";
import { MARKET_IDS, type MarketId, MARKETS, overnightCompounding } from "@/lib/catalog/markets";
import { POLICY_RATE, type SeriesTraits } from "@/lib/catalog/series-info";
import { inflationSeries } from "../series-kinds";

/** It has none for Costa Rica. */
const OTHERS: readonly MarketId[] = ["ca", "au", ...COUNTRY_IDS.filter((id) => id !== "cr")];
const QUARTERLY = {
  maxAge: { days: 215 },
  notes: [{ text: "Prices are measured once a quarter. Each of its months repeats the quarter's figure." }],
};

export const INFLATION_SERIES: Readonly<Record<string, SeriesTraits>> = {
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

function policySeries(market: MarketId, { name, rate, redefined = {} }: CentralBank): SeriesTraits {
  const changes = Object.entries(redefined).map(([date, before]) => ({
    date,
    text: `The series changes its definition. Until then it is ${before}, so a step on that day is not all a decision.`,
  }));
  return {
    ...POLICY_RATE,
    title: `${MARKETS[market].name} policy rate`,
    market,
    compounding: overnightCompounding(MARKETS[market]),
    providers: ["bis-policy"],
    // Sweden's was 500 for some days of 1992, and Brazil's has been 790,799.
    plausible: [-3, market === "br" ? 1_000_000 : 1000],
    notes: [{ text: `Set by ${name}, and dated when it took effect. It is now ${rate}.` }, ...changes],
  };
}

export const POLICY_SERIES: Readonly<Record<string, SeriesTraits>> = Object.fromEntries(
  MARKET_IDS.flatMap((id) => (CENTRAL_BANKS[id] ? [[`${id}-policy`, policySeries(id, CENTRAL_BANKS[id])]] : [])),
);
