import type { Publisher } from "../publisher";
import { BIS_SERIES } from "./series";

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
  series: BIS_SERIES,
  formats: () => import("./formats"),
};
