import { COUNTRY_IDS } from "@/lib/catalog/countries";
import type { Publisher } from "../publisher";
import { longYieldSeries } from "../series-kinds";

/** Some countries report a month or two after the rest. */
const MAX_AGE = { days: 125 };

export const oecd: Publisher = {
  id: "oecd",
  name: "OECD",
  timeZone: "Europe/Paris",
  terms: "CC BY 4.0. Source: OECD, Financial market statistics, long-term interest rates.",
  sources: [
    {
      id: "oecd",
      title: "Monthly ten-year yields of 38 countries",
      page: "https://data-explorer.oecd.org/",
      schedule: "40 13 * * 2,5",
      maxAge: MAX_AGE,
    },
  ],
  series: Object.fromEntries(
    COUNTRY_IDS.map((id) => [`${id}-long-10y`, longYieldSeries(id, "oecd", { plausible: [-3, 200] })]),
  ),
  formats: () => import("./formats"),
};
