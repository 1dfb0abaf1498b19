import { FED_TARGET } from "@/lib/catalog/central-banks";
import { POLICY_RATE, type SeriesTraits } from "@/lib/catalog/series-info";
import { FEDERAL_RESERVE, NEW_YORK } from "@/lib/finance/holidays";
import type { Publisher } from "../publisher";
import { FITTED_YIELD, overnightSeries, TERM_PREMIUM } from "../series-kinds";
import { US_YIELD_RANGE } from "../treasury/series";

const OVERNIGHT = overnightSeries("us", "nyfed", { plausible: US_YIELD_RANGE, decimals: 2 });

const TARGET: Omit<SeriesTraits, "title"> = {
  ...POLICY_RATE,
  market: "us",
  providers: ["nyfed"],
  plausible: US_YIELD_RANGE,
  decimals: 2,
  notes: [
    { date: "2008-12-16", text: "The Fed's target becomes a range. Until then both limits are its single target." },
  ],
};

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
      title: "SOFR, the federal funds rate and its target",
      page: "https://www.newyorkfed.org/markets/reference-rates",
      schedule: "15 9,15 * * 1-5",
      maxAge: { weekdays: 3 },
    },
    {
      id: "nyfed-acm",
      title: "US term premium (Adrian, Crump and Moench)",
      page: "https://www.newyorkfed.org/research/data_indicators/term-premia-tabs",
      schedule: "45 15 * * 1-5",
      maxAge: { days: 75 },
      revisesHistory: true,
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
    [FED_TARGET.lower]: { ...TARGET, title: "Federal funds target, lower limit" },
    [FED_TARGET.upper]: { ...TARGET, title: "Federal funds target, upper limit" },
    "us-term-premium-10y": {
      ...TERM_PREMIUM,
      frequency: "monthly",
      title: "US 10-year term premium at the month's end (the New York Fed's model)",
      providers: ["nyfed-acm"],
    },
    "us-fitted-yield-10y": {
      ...FITTED_YIELD,
      frequency: "monthly",
      title: "US fitted ten-year yield at the month's end (the New York Fed's model)",
      providers: ["nyfed-acm"],
    },
  },
  formats: () => import("./formats"),
};
