import type { Publisher } from "../publisher";
import { inflationSeries } from "../series-kinds";

export const bis: Publisher = {
  id: "bis",
  name: "Bank for International Settlements",
  timeZone: "Europe/Zurich",
  terms: "Free to reuse with the source named.",
  sources: [
    {
      id: "bis",
      title: "German, Italian and Japanese inflation",
      page: "https://data.bis.org/topics/CPI",
      schedule: "0 13 * * 1-5",
      patience: { days: 125 },
    },
  ],
  series: {
    "de-cpi-yoy": inflationSeries("de", "bis", 50),
    "it-cpi-yoy": inflationSeries("it", "bis", 150),
    "jp-cpi-yoy": inflationSeries("jp", "bis", 1000),
  },
  formats: () => import("./formats"),
};
