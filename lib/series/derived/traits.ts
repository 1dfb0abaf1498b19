// The series that are computed from stored ones. Their sums are in derivations.ts.
import { MARKETS } from "@/lib/catalog/markets";
import { FIRST_BLS_MONTH } from "@/lib/catalog/price-index";
import { DAILY_RATE, type Family, MONTHLY_RATE, type SeriesNote, type SeriesTraits } from "@/lib/catalog/series-info";
import { CPI_NOTE, US_INFLATION } from "@/lib/publishers/bls";
import { SHILLER_NOTE } from "@/lib/publishers/shiller";
import { PAR_NOTES, PAR_PROVIDERS, REAL_NOTE } from "@/lib/publishers/treasury/series";
import { COMPOUNDED_SERIES } from "./compounded";

const BLS_JOIN: SeriesNote = { date: FIRST_BLS_MONTH, text: "BLS's index takes over from Robert Shiller's." };

const LONG_NOTES: SeriesNote[] = [
  SHILLER_NOTE,
  {
    date: "1962-01-01",
    text: "From here on, a month is the mean of its daily yields wherever the store has all of them, and otherwise Robert Shiller's figure or, for the latest years, the Federal Reserve's.",
  },
  ...PAR_NOTES,
];

const PAR = { ...DAILY_RATE, market: "us", providers: PAR_PROVIDERS, notes: PAR_NOTES } as const;
const BREAKEVEN = {
  ...DAILY_RATE,
  market: "us",
  group: "US breakeven inflation",
  quantity: "inflation",
  providers: ["treasury-par", "treasury-real"],
  notes: [REAL_NOTE, ...PAR_NOTES.slice(1)],
} as const;

const SPREAD = { ...PAR, group: "US spreads", unit: "percentage points", quantity: "other" } as const;

const LONG_RUN = {
  ...MONTHLY_RATE,
  market: "us",
  group: "US long run",
  providers: ["treasury-par", "frb-h15", "frb", "shiller"],
  notes: LONG_NOTES,
} as const;

const EX_POST_NOTE = {
  text: "Each month's ex-post rate takes the inflation of the year before it. So their mean differs from the decade table, which takes the decade's own.",
};

const DEFLATED = {
  ...LONG_RUN,
  quantity: "real",
  providers: [...LONG_RUN.providers, "bls-cpi"],
  notes: [BLS_JOIN, ...LONG_NOTES, CPI_NOTE],
} as const;

export const DERIVED_FAMILIES: Readonly<Record<string, Family>> = {
  "us-breakeven": (tenor) => ({ ...BREAKEVEN, title: `US ${tenor} breakeven inflation` }),
  ...Object.fromEntries(
    (
      [
        ["ca", "boc"],
        ["au", "rba"],
      ] as const
    ).map(([market, source]): [string, Family] => [
      `${market}-breakeven`,
      (tenor) => ({
        ...BREAKEVEN,
        market,
        group: MARKETS[market].name,
        providers: [source],
        notes: [],
        title: `${MARKETS[market].name} ${tenor} breakeven inflation`,
      }),
    ]),
  ),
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

export const DERIVED_SERIES: Readonly<Record<string, SeriesTraits>> = {
  ...COMPOUNDED_SERIES,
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
  "us-cpi-yoy": { ...US_INFLATION, title: "US 12-month inflation" },
  "us-core-cpi-yoy": { ...US_INFLATION, title: "US 12-month core inflation" },
  "us-long-10y": { ...LONG_RUN, title: "US 10-year yield, monthly since 1871" },
  "us-long-inflation": {
    ...US_INFLATION,
    title: "US 12-month inflation since 1872",
    group: LONG_RUN.group,
    providers: ["bls-cpi", "shiller"],
    notes: [BLS_JOIN, CPI_NOTE],
  },
  "us-expost-10y": {
    ...DEFLATED,
    title: "US 10-year ex-post real rate (after past inflation)",
    notes: [...DEFLATED.notes, EX_POST_NOTE],
  },
  "us-realized-10y": { ...DEFLATED, title: "Real return that a US 10-year buyer went on to earn" },
};
