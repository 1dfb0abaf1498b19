import type { Publisher } from "../publisher";
import { inflationSeries, MONTHLY_MAX_AGE, overnightSeries } from "../series-kinds";

export const bcb: Publisher = {
  id: "bcb",
  name: "Banco Central do Brasil",
  timeZone: "America/Sao_Paulo",
  terms: "Open Database License.",
  sources: [
    {
      id: "bcb",
      title: "Selic and Brazilian inflation",
      page: "https://www3.bcb.gov.br/sgspub/",
      schedule: "30 9 * * 1-5",
      maxAge: { weekdays: 4 },
    },
  ],
  series: {
    // Selic passed 3% a day in 1990, and inflation 6,000% a year.
    "br-selic": overnightSeries("br", "bcb", { plausible: [0, 5_000_000], decimals: 2 }),
    "br-cpi-yoy": inflationSeries("br", "bcb", 10_000, { maxAge: MONTHLY_MAX_AGE, decimals: 2 }),
  },
  formats: () => import("./formats"),
};
