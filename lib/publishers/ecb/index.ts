import type { Publisher } from "../publisher";
import { curveFamily, inflationSeries, longYieldSeries, MONTHLY_MAX_AGE, overnightSeries } from "../series-kinds";

export const ecb: Publisher = {
  id: "ecb",
  name: "European Central Bank",
  timeZone: "Europe/Berlin",
  terms: "Free to reuse with the source named. Par yields are our own calculation.",
  sources: [
    {
      id: "ecb",
      title: "Euro area curve, overnight rate and inflation",
      page: "https://data.ecb.europa.eu/",
      schedule: "30 8,12 * * 1-5",
      maxAge: { weekdays: 4 },
    },
  ],
  families: { "ea-zero": curveFamily("ea", "AAA zero rate, continuous", "ecb", { first: "2004-09-06" }) },
  series: {
    "de-long-10y": longYieldSeries("de", "ecb", { maxAge: MONTHLY_MAX_AGE }),
    "it-long-10y": longYieldSeries("it", "ecb", { maxAge: MONTHLY_MAX_AGE }),
    "ea-estr": overnightSeries("ea", "ecb", { first: "2019-10-01", decimals: 3 }),
    "ea-cpi-yoy": inflationSeries("ea", "ecb", 50, { maxAge: MONTHLY_MAX_AGE, decimals: 1 }),
  },
  formats: () => import("./formats"),
};
