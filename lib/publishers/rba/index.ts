import type { Publisher } from "../publisher";
import { curveFamily, overnightSeries } from "../series-kinds";

export const rba: Publisher = {
  id: "rba",
  name: "Reserve Bank of Australia",
  timeZone: "Australia/Sydney",
  terms: "CC BY 4.0. A paid service must say that the data are free at the RBA.",
  notice: "Source: RBA. The RBA does not endorse riskfree.",
  sources: [
    {
      id: "rba",
      title: "Australian bond yields and the cash rate",
      page: "https://www.rba.gov.au/statistics/tables/",
      schedule: "10 10,17 * * 1-5",
      // The table of bonds comes once a week, some days behind.
      maxAge: { weekdays: 10 },
    },
  ],
  families: {
    "au-par": curveFamily("au", "government bond yield", "rba", { decimals: 3 }),
    "au-real": curveFamily("au", "indexed bond yield", "rba", { quantity: "real", decimals: 3 }),
  },
  series: { "au-aonia": overnightSeries("au", "rba", { maxAge: { weekdays: 4 }, decimals: 2 }) },
  formats: () => import("./formats"),
};
