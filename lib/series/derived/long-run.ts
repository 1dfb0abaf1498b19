import { FIRST_BLS_MONTH, US_PRICE_INDEX } from "@/lib/catalog/price-index";
import { MONTHLY_RATE, type SeriesNote } from "@/lib/catalog/series-info";
import type { Day } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { CPI_NOTE, US_INFLATION } from "@/lib/publishers/bls";
import { SHILLER_NOTE } from "@/lib/publishers/shiller";
import { PAR_NOTES } from "@/lib/publishers/treasury/series";
import type { Derivation, DerivedSeries, Load } from "./definition";
import { fullMonthMeans, inflationOverYears, joinByDate, monthsOf, ofTwoRates } from "./formulas";

const BLS_JOIN: SeriesNote = { date: FIRST_BLS_MONTH, text: "BLS's index takes over from Robert Shiller's." };

const LONG_NOTES: SeriesNote[] = [
  SHILLER_NOTE,
  {
    date: "1962-01-01",
    text: "From here on, a month is the mean of its daily yields wherever the store has all of them, and otherwise Robert Shiller's figure or, for the latest years, the Federal Reserve's.",
  },
  ...PAR_NOTES,
];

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

/** A later one outranks an earlier one, and the mean of a month's own days outranks both. */
const PUBLISHED_MEANS = ["us-shiller-10y", "us-monthly-10y"];

function meansOfDays(load: Load, bundled: readonly Day[]): Map<Day, number> {
  return new Map(fullMonthMeans("us", load("us-par-10y"), bundled).map(({ date, value }) => [date, value]));
}

const LONG_YIELD: Derivation = {
  inputs: ["us-par-10y", ...PUBLISHED_MEANS],
  daysRestingOn: monthsOf,
  formula(load, store) {
    const published = PUBLISHED_MEANS.flatMap(load).map(({ date, value }) => [date, value] as const);
    const months = new Map([...published, ...meansOfDays(load, store.bundledDays("us-par-10y"))]);
    return [...months].map(([date, value]) => ({ date, value })).sort((a, b) => (a.date < b.date ? -1 : 1));
  },
  bundled(load, bundledDaysOf) {
    const fromDailyYields = meansOfDays(load, bundledDaysOf("us-par-10y"));
    return PUBLISHED_MEANS.flatMap(bundledDaysOf).filter((month) => !fromDailyYields.has(month));
  },
};

const TWELVE_MONTHS = { ...US_INFLATION, compounding: "annual" } as const;
const NEXT_TEN_YEARS = inflationOverYears(10, ...US_PRICE_INDEX.series);

export const LONG_RUN_SERIES: Readonly<Record<string, DerivedSeries>> = {
  "us-cpi-yoy": { ...TWELVE_MONTHS, title: "US 12-month inflation", ...inflationOverYears(-1, "us-cpi") },
  "us-core-cpi-yoy": {
    ...TWELVE_MONTHS,
    title: "US 12-month core inflation",
    ...inflationOverYears(-1, "us-core-cpi"),
  },
  "us-long-10y": {
    ...LONG_RUN,
    title: "US 10-year yield, monthly since 1871",
    compounding: "semiannual",
    ...LONG_YIELD,
  },
  "us-long-inflation": {
    ...TWELVE_MONTHS,
    title: "US 12-month inflation since 1872",
    group: LONG_RUN.group,
    providers: ["bls-cpi", "shiller"],
    notes: [BLS_JOIN, CPI_NOTE],
    ...inflationOverYears(-1, ...US_PRICE_INDEX.series),
  },
  "us-expost-10y": {
    ...DEFLATED,
    title: "US 10-year ex-post real rate (after past inflation)",
    notes: [...DEFLATED.notes, EX_POST_NOTE],
    ...ofTwoRates("us-long-10y", "us-long-inflation", realRate),
  },
  "us-realized-10y": {
    ...DEFLATED,
    title: "Real return that a US 10-year buyer went on to earn",
    ...NEXT_TEN_YEARS,
    inputs: ["us-long-10y", ...US_PRICE_INDEX.series],
    formula: (load, store) =>
      joinByDate(load("us-long-10y"), NEXT_TEN_YEARS.formula(load, store), (quoted, inflation) =>
        toPercent(realRate(fromPercent(quoted), fromPercent(inflation))),
      ),
  },
};
