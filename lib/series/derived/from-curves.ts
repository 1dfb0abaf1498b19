import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { DAILY_RATE } from "@/lib/catalog/series-info";
import { itemAt, partitionPoint } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { zeroRate } from "@/lib/finance/discount-curve";
import { fiveYearForwardBreakeven } from "@/lib/finance/inflation";
import { linearBootstrap } from "@/lib/finance/linear-bootstrap";
import { isOutside } from "@/lib/finance/quotes";
import { recessionProbability } from "@/lib/finance/recession-model";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { PAR_NOTES, PAR_PROVIDERS, REAL_NOTE } from "@/lib/publishers/treasury/series";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatTenor } from "@/lib/text/format";
import { storedTenors } from "../stored-days";
import type { DerivedFamily, DerivedSeries } from "./definition";
import { fullMonthMeans, monthsOf, ofTwoRates, weightedSum } from "./formulas";

const US_PAR = { ...DAILY_RATE, market: "us", providers: PAR_PROVIDERS, notes: PAR_NOTES } as const;
const US_BREAKEVEN = {
  ...DAILY_RATE,
  market: "us",
  group: "US breakeven inflation",
  quantity: "inflation",
  compounding: "semiannual",
  providers: ["treasury-par", "treasury-real"],
  notes: [REAL_NOTE, ...PAR_NOTES.slice(1)],
} as const;

/** The US unless another market and its source are given. */
function breakevens(market: MarketId = "us", source?: string): DerivedFamily {
  const { name, curve } = MARKETS[market];
  return {
    tenorsOf: `${market}-real`,
    at: (tenor, years) => ({
      ...US_BREAKEVEN,
      ...(source && { market, group: name, providers: [source], notes: [] }),
      title: `${source ? name : "US"} ${formatTenor(years)} breakeven inflation`,
      ...weightedSum({ [`${curve}-${tenor}`]: 1, [`${market}-real-${tenor}`]: -1 }),
    }),
  };
}

function zeroHistory(store: Snapshot, years: number): Observation[] {
  const { curve, quotation } = MARKETS.us;
  // Walked side by side as columns, which take half the room of observations.
  const columns = storedTenors(store, curve).map((tenor) => ({
    ...tenor,
    ...store.cached(`columns ${tenor.series}`, () => store.columns(tenor.series)),
    next: 0,
  }));
  const days = new Set<Day>();
  for (const { dates } of columns) for (const date of dates) days.add(date);

  return [...days].sort().flatMap((date) => {
    const quotes = columns
      .filter(({ dates, next }) => dates[next] === date)
      .map((column) => ({ years: column.years, rate: fromPercent(itemAt(column.values, column.next++)) }));
    if (isOutside(quotes, years)) return [];
    const needed = quotes.slice(0, partitionPoint(quotes, (quote) => quote.years < years) + 1);
    const { discount } = linearBootstrap(needed, quotation.couponsPerYear);
    return [{ date, value: toPercent(zeroRate(discount, years, "continuous")) }];
  });
}

function zeroRates(_tenor: string, years: number): DerivedSeries {
  const seriesWhere = (store: Snapshot, holds: (tenorYears: number) => boolean): string[] =>
    storedTenors(store, MARKETS.us.curve).flatMap((tenor) => (holds(tenor.years) ? tenor.series : []));
  return {
    ...US_PAR,
    title: `US ${formatTenor(years)} zero rate, continuous`,
    group: "US zero rates",
    compounding: "continuous",
    notes: [
      { text: "Bootstrapped by the linear method, on the days whose published tenors span this term." },
      ...PAR_NOTES,
    ],
    // Every tenor from the first coupon up to the first that reaches the term.
    inputs: (store) => [
      ...seriesWhere(store, (each) => each >= 0.5 && each < years),
      ...seriesWhere(store, (each) => each >= years).slice(0, 1),
    ],
    requires: (store) => [seriesWhere(store, (each) => each <= years), seriesWhere(store, (each) => each >= years)],
    formula: (_load, store) => zeroHistory(store, years),
  };
}

export const CURVE_FAMILIES: Readonly<Record<string, DerivedFamily>> = {
  "us-breakeven": breakevens(),
  "us-zero": { tenorsOf: "us-par", at: zeroRates },
  "ca-breakeven": breakevens("ca", "boc"),
  "au-breakeven": breakevens("au", "rba"),
};

export const CURVE_SERIES: Readonly<Record<string, DerivedSeries>> = {
  "us-breakeven-5y5y": {
    ...US_BREAKEVEN,
    title: "US 5-year, 5-year forward breakeven inflation",
    ...ofTwoRates("us-breakeven-5y", "us-breakeven-10y", fiveYearForwardBreakeven),
  },
  "us-recession-probability": {
    ...US_PAR,
    group: "US spreads",
    quantity: "other",
    title: "Chance of a US recession twelve months later (our calculation)",
    unit: "percent chance",
    frequency: "monthly",
    notes: [
      {
        text: "Our calculation, not the New York Fed's: its probit model applied to the month's mean 10-year minus 3-month spread. Each figure is dated by the spread, and speaks of twelve months later.",
      },
    ],
    inputs: ["us-spread-3m-10y"],
    daysRestingOn: monthsOf,
    formula: (load, store) =>
      fullMonthMeans("us", load("us-spread-3m-10y"), store.bundledDays("us-par-10y")).map(({ date, value }) => ({
        date,
        value: toPercent(recessionProbability(fromPercent(value))),
      })),
  },
};
