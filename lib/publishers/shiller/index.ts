import { MONTHLY_RATE, PRICE_INDEX, type SeriesNote } from "@/lib/catalog/series-info";
import type { Day } from "@/lib/finance/days";
import type { Publisher } from "../publisher";
import { US_YIELD_RANGE } from "../treasury/series";

/** Until this month, Shiller has one figure a year and straight lines between them. */
export const FIRST_TRUE_MONTHLY_YIELD: Day = "1953-04-01";

export const SHILLER_NOTE = {
  date: FIRST_TRUE_MONTHLY_YIELD,
  text: "Before April 1953 there is one figure a year, each January, and Robert Shiller drew straight lines between them.",
} satisfies SeriesNote;

const LONG_RUN = { ...MONTHLY_RATE, market: "us", group: "US long run", providers: ["shiller"] } as const;

/** His figures reach the store only through the starter. */
export const shiller: Publisher = {
  id: "shiller",
  name: "Robert Shiller",
  terms: "The monthly long rate and price index from 1871, from his public data set.",
  page: "https://shillerdata.com/",
  series: {
    "us-shiller-10y": {
      ...LONG_RUN,
      title: "Shiller's long interest rate",
      compounding: "semiannual",
      notes: [SHILLER_NOTE],
      plausible: US_YIELD_RANGE,
    },
    "us-shiller-cpi": { ...LONG_RUN, ...PRICE_INDEX, title: "Shiller's price index before 1913" },
  },
};
