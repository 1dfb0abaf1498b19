import type { Publisher } from "../publisher";
import { inflationSeries, MONTHLY_MAX_AGE } from "../series-kinds";

export const ons: Publisher = {
  id: "ons",
  name: "Office for National Statistics",
  timeZone: "Europe/London",
  terms: "Open Government Licence.",
  sources: [
    {
      id: "ons",
      title: "UK inflation",
      page: "https://www.ons.gov.uk/economy/inflationandpriceindices/timeseries/d7g7/mm23",
      schedule: "20 7 * * 1-5",
      maxAge: { days: 88 },
    },
  ],
  series: { "gb-cpi-yoy": inflationSeries("gb", "ons", 50, { maxAge: MONTHLY_MAX_AGE, decimals: 1 }) },
  formats: () => import("./formats"),
};
