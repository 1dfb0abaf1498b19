import { EURO_RATE_SPANS, euroRateSeries } from "@/lib/catalog/exchange-rates";
import { DAILY_RATE, type SeriesNote, type SeriesTraits } from "@/lib/catalog/series-info";
import type { Publisher } from "../publisher";
import { curveFamily, inflationSeries, longYieldSeries, MONTHLY_MAX_AGE, overnightSeries } from "../series-kinds";

const FOR_INFORMATION: SeriesNote = { text: "A reference rate is set once a day, and is no price to deal at." };

function euroRate(currency: string): SeriesTraits {
  const lastDays = EURO_RATE_SPANS[currency]?.flatMap(({ to }) => to ?? []) ?? [];
  return {
    ...DAILY_RATE,
    title: `${currency} per euro, reference rate`,
    group: "Exchange rates",
    market: "ea",
    unit: `${currency} per euro`,
    quantity: "other",
    providers: ["ecb-fx"],
    plausible: [0.1, 100_000],
    notes: [
      FOR_INFORMATION,
      ...lastDays.map((date) => ({ date, text: `The ECB suspended its rate for ${currency}.` })),
    ],
  };
}

export const ecb: Publisher = {
  id: "ecb",
  name: "European Central Bank",
  timeZone: "Europe/Berlin",
  terms: "Free to reuse with the source named. Par yields and cross rates are our own calculation.",
  sources: [
    {
      id: "ecb",
      title: "Euro area curve, overnight rate and inflation",
      page: "https://data.ecb.europa.eu/",
      schedule: "30 8,12 * * 1-5",
      maxAge: { weekdays: 4 },
    },
    {
      id: "ecb-fx",
      title: "Euro reference exchange rates",
      page: "https://data.ecb.europa.eu/",
      schedule: "20 16,19 * * 1-5",
      maxAge: { weekdays: 4 },
    },
  ],
  families: { "ea-zero": curveFamily("ea", "AAA zero rate, continuous", "ecb", { first: "2004-09-06" }) },
  series: {
    "de-long-10y": longYieldSeries("de", "ecb", { maxAge: MONTHLY_MAX_AGE }),
    "it-long-10y": longYieldSeries("it", "ecb", { maxAge: MONTHLY_MAX_AGE }),
    "ea-estr": overnightSeries("ea", "ecb", { first: "2019-10-01", decimals: 3 }),
    "ea-cpi-yoy": inflationSeries("ea", "ecb", 50, { maxAge: MONTHLY_MAX_AGE, decimals: 1 }),
    ...Object.fromEntries(Object.keys(EURO_RATE_SPANS).map((code) => [euroRateSeries(code), euroRate(code)])),
  },
  formats: () => import("./formats"),
};
