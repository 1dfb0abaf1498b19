import type { Publisher } from "../publisher";
import { INFLATION_SERIES, POLICY_SERIES } from "./series";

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
    {
      id: "bis-policy",
      title: "Policy rates of 27 central banks",
      page: "https://data.bis.org/topics/CBPOL",
      schedule: "15 13 * * 1-5",
      maxAge: { days: 21 },
    },
  ],
  series: { ...INFLATION_SERIES, ...POLICY_SERIES },
  formats: () => import("./formats"),
};
