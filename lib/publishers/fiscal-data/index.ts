import { MONTHLY_RATE, type SeriesTraits } from "@/lib/catalog/series-info";
import type { Publisher } from "../publisher";

const MONTHLY = { ...MONTHLY_RATE, market: "us", providers: ["fiscal-data"] } as const;
const I_BOND = {
  ...MONTHLY,
  group: "US savings bonds",
  decimals: 2,
  notes: [{ text: "Set each May and November. A month holds the figure that was in force for new bonds." }],
};

const TIPS_FACTS: Readonly<Record<string, Pick<SeriesTraits, "unit" | "plausible" | "decimals">>> = {
  coupon: { unit: "percent", plausible: [0, 15], decimals: 3 },
  base: { unit: "index", plausible: [100, 5000], decimals: 5 },
  months: { unit: "months", plausible: [12, 600] },
};

/** A TIPS is three facts, each dated by the month from which it accrues. */
function tipsTraits(id: string): SeriesTraits | undefined {
  const [, cusip, fact = ""] = TIPS_SERIES.exec(id) ?? [];
  const facts = TIPS_FACTS[fact];
  return cusip && facts
    ? {
        ...MONTHLY,
        ...facts,
        quantity: "other",
        group: "US TIPS issues",
        title: `TIPS ${cusip.toUpperCase()}: ${fact}`,
        isHidden: true,
      }
    : undefined;
}

export const TIPS_SERIES = /^us-tips-([\da-z]{9})-(coupon|base|months)$/;

export const fiscalData: Publisher = {
  id: "fiscal-data",
  name: "Bureau of the Fiscal Service",
  timeZone: "America/New_York",
  terms: "Free for any use.",
  sources: [
    {
      id: "fiscal-data",
      title: "I bond rates and the list of TIPS",
      page: "https://fiscaldata.treasury.gov/",
      schedule: "45 10,15 * * 1-5",
      maxAge: { days: 40 },
    },
  ],
  series: {
    "us-i-bond-fixed": { ...I_BOND, title: "I bond fixed rate", quantity: "real", plausible: [0, 10] },
    "us-i-bond-inflation": {
      ...I_BOND,
      title: "I bond inflation, for half a year",
      quantity: "other",
      plausible: [-10, 20],
    },
  },
  seriesNamed: tipsTraits,
  formats: () => import("./formats"),
};
