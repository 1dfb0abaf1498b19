import type { Day } from "@/lib/finance/days";
import {
  DAILY_RATE,
  type Family,
  MONTHLY_INFLATION,
  MONTHLY_RATE,
  type SeriesNote,
  type SeriesTraits,
} from "./series-info";

/** The Treasury's own curve starts here. Earlier days come from the Federal Reserve Board's H.15. */
export const FIRST_TREASURY_YEAR = 1990;
export const FIRST_BLS_MONTH: Day = "1913-01-01";

/** BLS collected no prices during that autumn's lapse in appropriations. */
export const MONTH_WITHOUT_CPI: Day = "2025-10-01";

/** The day on which a month's index came out, where that is known. */
export const CPI_RELEASE_DAYS: Readonly<Record<Day, Day>> = { "2025-09-01": "2025-10-24" };

/**
 * The index by which the Treasury adjusts its bonds, where it is not BLS's of today. It keeps twelve months as
 * first published, which BLS later revised, and fixed a figure of its own for the month that BLS skipped.
 */
export const TREASURY_CPI: Readonly<Record<Day, number>> = {
  "2000-01-01": 168.7,
  "2000-02-01": 169.7,
  "2000-03-01": 171.1,
  "2000-04-01": 171.2,
  "2000-05-01": 171.3,
  "2000-06-01": 172.3,
  "2000-07-01": 172.6,
  "2000-08-01": 172.7,
  "2016-05-01": 240.236,
  "2016-06-01": 241.038,
  "2016-07-01": 240.647,
  "2016-08-01": 240.853,
  [MONTH_WITHOUT_CPI]: 325.604,
};

/** Until this month, Shiller has one figure a year and straight lines between them. */
export const FIRST_TRUE_MONTHLY_YIELD: Day = "1953-04-01";

export const SHILLER_NOTE = {
  date: FIRST_TRUE_MONTHLY_YIELD,
  text: "Before April 1953 there is one figure a year, each January, and Robert Shiller drew straight lines between them.",
} satisfies SeriesNote;

const PAR_NOTES: SeriesNote[] = [
  { date: "1990-01-02", text: "The Treasury's own file takes over from the Federal Reserve Board's H.15 release." },
  {
    date: "2021-12-06",
    text: "The Treasury changed from a quasi-cubic Hermite spline to a monotone convex one, and did not restate earlier days.",
  },
];
const REAL_NOTE: SeriesNote = {
  date: "2008-12-01",
  text: "The Treasury changed the inputs of its real curve. The 5-year real yield fell 2.14 points that day.",
};
const CPI_NOTE: SeriesNote = {
  date: MONTH_WITHOUT_CPI,
  text: "BLS published no index for October 2025, so October 2025 and October 2026 have no 12-month rate.",
};
const BLS_JOIN: SeriesNote = { date: FIRST_BLS_MONTH, text: "BLS's index takes over from Robert Shiller's." };
const LONG_NOTES: SeriesNote[] = [
  SHILLER_NOTE,
  {
    date: "1962-01-01",
    text: "From here on, a month is the mean of its daily yields wherever the store has all of them, and otherwise Robert Shiller's figure.",
  },
  ...PAR_NOTES,
];

const YIELD_RANGE = [-2, 25] as const;
const PAR = { ...DAILY_RATE, market: "us", providers: ["treasury-par", "frb-h15"], notes: PAR_NOTES } as const;
const BREAKEVEN = {
  ...DAILY_RATE,
  market: "us",
  group: "US breakeven inflation",
  measure: "inflation",
  providers: ["treasury-par", "treasury-real"],
  notes: [REAL_NOTE, ...PAR_NOTES.slice(1)],
} as const;
const SPREAD = { ...PAR, group: "US spreads", unit: "percentage points", measure: "other" } as const;
const INFLATION = {
  ...MONTHLY_INFLATION,
  market: "us",
  group: "US consumer prices",
  providers: ["bls-cpi"],
  notes: [CPI_NOTE],
} as const;
const INDEX = { ...INFLATION, unit: "index", measure: "other", plausible: [5, 5000] } as const;
const LONG_RUN = {
  ...MONTHLY_RATE,
  market: "us",
  group: "US long run",
  providers: ["treasury-par", "frb-h15", "shiller"],
  notes: LONG_NOTES,
} as const;
const DEFLATED = {
  ...LONG_RUN,
  measure: "real",
  providers: [...LONG_RUN.providers, "bls-cpi"],
  notes: [BLS_JOIN, ...LONG_NOTES, CPI_NOTE],
} as const;
const OVERNIGHT = {
  ...DAILY_RATE,
  market: "us",
  group: "Overnight rates",
  providers: ["nyfed"],
  plausible: YIELD_RANGE,
} as const;

export const US_FAMILIES: Readonly<Record<string, Family>> = {
  "us-par": (tenor) => ({
    ...PAR,
    title: `US ${tenor} Treasury yield`,
    group: "US Treasury par yields",
    plausible: YIELD_RANGE,
  }),
  "us-real": (tenor) => ({
    ...DAILY_RATE,
    title: `US ${tenor} TIPS yield`,
    group: "US TIPS yields",
    market: "us",
    measure: "real",
    providers: ["treasury-real"],
    notes: [REAL_NOTE],
    plausible: [-6, 12],
  }),
  "us-breakeven": (tenor) => ({ ...BREAKEVEN, title: `US ${tenor} breakeven inflation` }),
  "us-zero": (tenor) => ({
    ...PAR,
    title: `US ${tenor} zero rate, continuous`,
    group: "US zero rates",
    notes: [
      { text: "Bootstrapped by the linear method, on the days whose published tenors span this term." },
      ...PAR_NOTES,
    ],
  }),
};

export function billTraits(weeks: string, basis: string): SeriesTraits {
  const title = `US ${weeks}-week bill, ${basis === "discount" ? "bank discount" : "coupon equivalent"}`;
  return {
    ...DAILY_RATE,
    title,
    group: "US Treasury bills",
    market: "us",
    providers: ["treasury-bills"],
    plausible: YIELD_RANGE,
  };
}

export const US_SERIES: Readonly<Record<string, SeriesTraits>> = {
  "us-breakeven-5y5y": { ...BREAKEVEN, title: "US 5-year, 5-year forward breakeven inflation" },
  "us-spread-2y-10y": { ...SPREAD, title: "US 10-year minus 2-year" },
  "us-spread-3m-10y": { ...SPREAD, title: "US 10-year minus 3-month" },
  "us-recession-probability": {
    ...SPREAD,
    title: "Chance of a US recession twelve months later (our calculation)",
    unit: "percent chance",
    frequency: "monthly",
    notes: [
      {
        text: "Our calculation, not the New York Fed's: its probit model applied to the month's mean 10-year minus 3-month spread. Each figure is dated by the spread, and speaks of twelve months later.",
      },
    ],
  },
  "us-cpi": { ...INDEX, title: "US consumer price index" },
  "us-core-cpi": { ...INDEX, title: "US core consumer price index" },
  "us-cpi-yoy": { ...INFLATION, title: "US 12-month inflation" },
  "us-core-cpi-yoy": { ...INFLATION, title: "US 12-month core inflation" },
  "us-long-10y": { ...LONG_RUN, title: "US 10-year yield, monthly since 1871" },
  "us-long-inflation": {
    ...INFLATION,
    title: "US 12-month inflation since 1872",
    group: LONG_RUN.group,
    providers: ["bls-cpi", "shiller"],
    notes: [BLS_JOIN, CPI_NOTE],
  },
  "us-expost-10y": { ...DEFLATED, title: "US 10-year ex-post real rate (after past inflation)" },
  "us-realized-10y": { ...DEFLATED, title: "Real return that a US 10-year buyer went on to earn" },
  "us-shiller-10y": {
    ...LONG_RUN,
    title: "Shiller's long interest rate",
    providers: ["shiller"],
    notes: [SHILLER_NOTE],
    plausible: YIELD_RANGE,
  },
  "us-shiller-cpi": {
    ...INDEX,
    title: "Shiller's price index before 1913",
    group: LONG_RUN.group,
    providers: ["shiller"],
    notes: [],
  },
  "us-sofr": { ...OVERNIGHT, title: "Secured overnight financing rate (SOFR)" },
  "us-effr": { ...OVERNIGHT, title: "Effective federal funds rate" },
};
