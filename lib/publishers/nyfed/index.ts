import { FEDERAL_RESERVE, NEW_YORK } from "@/lib/finance/holidays";
import type { Publisher } from "../publisher";
import { overnightSeries } from "../series-kinds";
import { US_YIELD_RANGE } from "../treasury/series";

const OVERNIGHT = overnightSeries("us", "nyfed", { plausible: US_YIELD_RANGE, decimals: 2 });

export const nyfed: Publisher = {
  id: "nyfed",
  name: "Federal Reserve Bank of New York",
  timeZone: "America/New_York",
  terms: "Reuse is allowed with this notice.",
  notice:
    "The SOFR and EFFR data are subject to the Terms of Use posted at newyorkfed.org. The New York Fed is not responsible for publication of the SOFR and EFFR data by riskfree, does not sanction or endorse any particular republication, and has no liability for your use.",
  sources: [
    {
      id: "nyfed",
      title: "SOFR and the federal funds rate",
      page: "https://www.newyorkfed.org/markets/reference-rates",
      schedule: "15 9,15 * * 1-5",
      maxAge: { weekdays: 3 },
    },
  ],
  series: {
    "us-sofr": { ...OVERNIGHT, first: "2018-04-02", holidays: NEW_YORK },
    "us-effr": {
      ...OVERNIGHT,
      title: "Effective federal funds rate",
      holidays: FEDERAL_RESERVE,
      oddDays: ["2003-07-20"],
    },
  },
  formats: () => import("./formats"),
};
