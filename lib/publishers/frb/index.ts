import { MONTHLY_RATE } from "@/lib/catalog/series-info";
import { dayOf } from "@/lib/finance/days";
import type { Publisher } from "../publisher";
import { FITTED_YIELD, TERM_PREMIUM } from "../series-kinds";
import { FIRST_TREASURY_YEAR, US_YIELD_RANGE } from "../treasury/series";

export const frb: Publisher = {
  id: "frb",
  name: "Federal Reserve Board",
  timeZone: "America/New_York",
  terms: "Public domain.",
  page: "https://www.federalreserve.gov/releases/h15/",
  series: {
    // It reaches the store only through the starter, and carries Shiller's figures on to the present.
    "us-monthly-10y": {
      ...MONTHLY_RATE,
      market: "us",
      group: "US long run",
      title: "US 10-year yield, the Federal Reserve's monthly means",
      providers: ["frb"],
      plausible: US_YIELD_RANGE,
      isHidden: true,
    },
    "us-term-premium-kw-10y": {
      ...TERM_PREMIUM,
      frequency: "daily",
      title: "US 10-year term premium (the Federal Reserve Board's model)",
      providers: ["frb-kim-wright"],
    },
    "us-fitted-yield-kw-10y": {
      ...FITTED_YIELD,
      frequency: "daily",
      title: "US fitted ten-year yield (the Federal Reserve Board's model)",
      providers: ["frb-kim-wright"],
    },
  },
  sources: [
    {
      id: "frb-h15",
      title: "US yields from 1962 to 1989 (H.15)",
      page: "https://www.federalreserve.gov/releases/h15/",
      schedule: "30 16 * * 1-5",
      until: dayOf(FIRST_TREASURY_YEAR - 1, 12, 31),
      retiresAfterMissingDays: 3,
    },
    {
      id: "frb-kim-wright",
      title: "US term premium (Kim and Wright)",
      page: "https://www.federalreserve.gov/data/three-factor-nominal-term-structure-model.htm",
      // It is 6 MB, and usually renewed on Tuesdays.
      schedule: "45 16 * * 2,5",
      maxAge: { days: 18 },
      revisesHistory: true,
    },
  ],
  formats: () => import("./formats"),
};
