import type { Publisher } from "../publisher";
import { curveFamily, overnightSeries } from "../series-kinds";

export const boe: Publisher = {
  id: "boe",
  name: "Bank of England",
  timeZone: "Europe/London",
  terms: "Open Government Licence, with third-party exceptions.",
  sources: [
    {
      id: "boe",
      title: "Gilt par yields and SONIA",
      page: "https://www.bankofengland.co.uk/boeapps/database/",
      schedule: "30 9,12 * * 1-5",
      maxAge: { weekdays: 5 },
    },
  ],
  families: { "gb-par": curveFamily("gb", "gilt yield", "boe", { decimals: 4 }) },
  series: { "gb-sonia": overnightSeries("gb", "boe", { decimals: 4 }) },
  formats: () => import("./formats"),
};
