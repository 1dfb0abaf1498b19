import { DAILY_RATE, type SeriesNote, type SeriesTraits } from "@/lib/catalog/series-info";
import { recordOf } from "@/lib/core/arrays";
import { addDays, type Day, type DaySpan } from "@/lib/finance/days";
import { tenorOf } from "@/lib/finance/terms";
import type { Coverage } from "../feed";

/** What the Treasury calls each source's data in its addresses. */
export const DATA_TYPES: Readonly<Record<string, string>> = {
  "treasury-par": "daily_treasury_yield_curve",
  "treasury-real": "daily_treasury_real_yield_curve",
  "treasury-bills": "daily_treasury_bill_rates",
};
export const RATES_PAGES = "https://home.treasury.gov/resource-center/data-chart-center/interest-rates";

/** The Treasury's own curve starts here. Earlier days come from the Federal Reserve Board's H.15. */
export const FIRST_TREASURY_YEAR = 1990;

export const PAR_NOTES: SeriesNote[] = [
  { date: "1990-01-02", text: "The Treasury's own file takes over from the Federal Reserve Board's H.15 release." },
  {
    date: "2021-12-06",
    text: "The Treasury changed from a quasi-cubic Hermite spline to a monotone convex one, and did not restate earlier days.",
  },
];

export const REAL_NOTE: SeriesNote = {
  date: "2008-12-01",
  text: "The Treasury changed the inputs of its real curve. The 5-year real yield fell 2.14 points that day.",
};

/** The first day of each tenor, counting H.15's years. */
const PAR_FIRST_DAYS: Readonly<Record<string, Day>> = {
  ...recordOf(["1y", "3y", "5y", "10y", "20y"], () => "1962-01-02"),
  ...{ "1m": "2001-07-31", "1.5m": "2025-02-18", "2m": "2018-10-16", "3m": "1981-09-01", "4m": "2022-10-19" },
  ...{ "6m": "1981-09-01", "2y": "1976-06-01", "7y": "1969-07-01", "30y": "1977-02-15" },
};
const PAR_PAUSES: Readonly<Record<string, DaySpan>> = {
  "20y": { first: "1987-01-01", last: "1993-09-30" },
  "30y": { first: "2002-02-19", last: "2006-02-08" },
};
export const REAL_FIRST_DAYS: Readonly<Record<string, Day>> = {
  ...recordOf(["5y", "7y", "10y"], () => "2003-01-02"),
  "20y": "2004-07-27",
  "30y": "2010-02-22",
};
export const LATER_BILLS: Readonly<Record<string, Day>> = {
  "6w": "2025-02-18",
  "8w": "2018-10-16",
  "17w": "2022-10-19",
};

export const US_YIELD_RANGE = [-2, 25] as const;
const DAILY = {
  ...DAILY_RATE,
  market: "us",
  compounding: "semiannual",
  decimals: 2,
  plausible: US_YIELD_RANGE,
} as const;
export const PAR_PROVIDERS = ["treasury-par", "frb-h15"];

export function parTraits(tenor: string, years: number): SeriesTraits {
  return {
    ...DAILY,
    title: `US ${tenor} Treasury yield`,
    group: "US Treasury par yields",
    providers: PAR_PROVIDERS,
    notes: PAR_NOTES,
    first: PAR_FIRST_DAYS[tenorOf(years)] ?? "1962-01-02",
    pause: PAR_PAUSES[tenorOf(years)],
    whyNotPublished: (_date, value) =>
      value < 0 ? "no par yield is negative, so these may be real yields" : undefined,
  };
}

export function realTraits(tenor: string, years: number): SeriesTraits {
  return {
    ...DAILY,
    title: `US ${tenor} TIPS yield`,
    group: "US TIPS yields",
    quantity: "real",
    providers: ["treasury-real"],
    notes: [REAL_NOTE],
    plausible: [-6, 12],
    first: REAL_FIRST_DAYS[tenorOf(years)] ?? "2003-01-02",
  };
}

export function billTraits(id: string): SeriesTraits | undefined {
  const [, weeks, basis] = /^us-bill-([1-9]\d?)w-(discount|yield)$/.exec(id) ?? [];
  if (!weeks) return undefined;
  const title = `US ${weeks}-week bill, ${basis === "discount" ? "bank discount" : "coupon equivalent"}`;
  return {
    ...DAILY,
    title,
    ...(basis === "discount" && { compounding: "discount" }),
    group: "US Treasury bills",
    providers: ["treasury-bills"],
    first: LATER_BILLS[`${weeks}w`] ?? "2002-01-02",
  };
}

/** The unbroken stretches of every par tenor between two days. */
export function parLives(from: Day, to?: Day): Coverage[] {
  return Object.entries(PAR_FIRST_DAYS).flatMap(([tenor, first]) => {
    const pause = PAR_PAUSES[tenor];
    const stretches = pause ? [[first, addDays(pause.first, -1)], [addDays(pause.last, 1)]] : [[first]];
    return stretches
      .map(([start = first, end = to]) => ({
        series: `us-par-${tenor}`,
        from: start > from ? start : from,
        to: to && end && end > to ? to : end,
      }))
      .filter((covered) => covered.to === undefined || covered.from <= covered.to);
  });
}
