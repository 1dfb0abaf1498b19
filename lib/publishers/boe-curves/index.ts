import type { Family, SeriesTraits } from "@/lib/catalog/series-info";
import type { Publisher } from "../publisher";
import { curveFamily } from "../series-kinds";

const fitted = (what: string, facts: Partial<SeriesTraits> = {}): Family =>
  curveFamily("gb", `${what}, continuous`, "boe-curves", {
    group: "United Kingdom, fitted curves",
    compounding: "continuous",
    ...facts,
  });

/** Apart from the Bank's database, because its terms differ. */
export const boeCurves: Publisher = {
  id: "boe-curves",
  name: "Bank of England",
  timeZone: "Europe/London",
  terms:
    "The fitted curves lie outside the Open Government Licence, and may be for non-commercial use only. Check the Bank's terms, or leave boe-curves out of RISKFREE_SOURCES.",
  notice: "Fitted curves: Bloomberg Finance L.P., Tradeweb and Bank of England calculations.",
  sources: [
    {
      id: "boe-curves",
      title: "Fitted nominal, real, inflation and OIS curves",
      page: "https://www.bankofengland.co.uk/statistics/yield-curves",
      schedule: "20 12,17 * * 1-5",
      maxAge: { weekdays: 5 },
      revisesHistory: true,
    },
  ],
  families: {
    "gb-zero": fitted("gilt zero rate"),
    "gb-real": fitted("real zero rate (RPI)", { quantity: "real", plausible: [-15, 15] }),
    "gb-breakeven": fitted("implied inflation (RPI)", { quantity: "inflation", plausible: [-10, 25] }),
    "gb-ois": fitted("OIS zero rate"),
  },
  formats: () => import("./formats"),
};
