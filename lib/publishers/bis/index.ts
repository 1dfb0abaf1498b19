import { COUNTRY_IDS } from "@/lib/catalog/countries";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { Publisher } from "../publisher";
import { inflationSeries } from "../series-kinds";

/** It has none for Costa Rica. */
const OTHERS: readonly MarketId[] = ["ca", "au", ...COUNTRY_IDS.filter((id) => id !== "cr")];
const QUARTERLY = {
  maxAge: { days: 215 },
  notes: [{ text: "Prices are measured once a quarter. Each of its months repeats the quarter's figure." }],
};

export const bis: Publisher = {
  id: "bis",
  name: "Bank for International Settlements",
  timeZone: "Europe/Zurich",
  terms: "Free to reuse with the source named.",
  sources: [
    {
      id: "bis",
      title: "Inflation of 42 countries",
      page: "https://data.bis.org/topics/CPI",
      schedule: "0 13 * * 1-5",
      maxAge: { days: 125 },
      revisesHistory: true,
    },
  ],
  series: {
    "de-cpi-yoy": inflationSeries("de", "bis", 50),
    "it-cpi-yoy": inflationSeries("it", "bis", 150),
    "jp-cpi-yoy": inflationSeries("jp", "bis", 1000),
    ...Object.fromEntries(
      OTHERS.map((id) => [
        `${id}-cpi-yoy`,
        inflationSeries(id, "bis", 100_000, MARKETS[id].hasQuarterlyPrices ? QUARTERLY : {}),
      ]),
    ),
  },
  formats: () => import("./formats"),
};
