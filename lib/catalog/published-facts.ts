// What each publisher is known to have published. A user's file that says otherwise is not what it seems.
import { type Day, isSunday, isWeekend } from "@/lib/finance/days";
import type { MarketId } from "./markets";
import type { SeriesValue } from "./series";
import type { SeriesInfo } from "./series-info";
import { FIRST_BLS_MONTH, MONTH_WITHOUT_CPI } from "./us-series";

/** The first pattern that a series' id matches decides. */
type BySeries<T> = readonly (readonly [RegExp, T])[];

const FIRST_DAYS: BySeries<Day> = [
  [/^us-par-1m$/, "2001-07-31"],
  [/^us-par-1\.5m$|^us-bill-6w/, "2025-02-18"],
  [/^us-par-2m$|^us-bill-8w/, "2018-10-16"],
  [/^us-par-4m$|^us-bill-17w/, "2022-10-19"],
  [/^us-par-[36]m$/, "1981-09-01"],
  [/^us-par-2y$/, "1976-06-01"],
  [/^us-par-7y$/, "1969-07-01"],
  [/^us-par-30y$/, "1977-02-15"],
  [/^us-par-/, "1962-01-02"],
  [/^us-real-20y$/, "2004-07-27"],
  [/^us-real-30y$/, "2010-02-22"],
  [/^us-real-/, "2003-01-02"],
  [/^us-bill-/, "2002-01-02"],
  [/^us-cpi$/, FIRST_BLS_MONTH],
  [/^us-sofr$/, "2018-04-02"],
  [/^ea-zero-/, "2004-09-06"],
  [/^ea-estr$/, "2019-10-01"],
  [/^jp-par-/, "1974-09-24"],
];

const DECIMALS: BySeries<number> = [
  [/^us-(par|real|bill|sofr|effr)|^de-par|^br-/, 2],
  [/^us-(core-)?cpi$|^jp-(par|call)|^ea-estr/, 3],
  [/^gb-(par|sonia)/, 4],
  [/^(gb|ea)-cpi/, 1],
];

const TREASURY_GAPS: Readonly<Record<string, readonly [Day, Day]>> = {
  "us-par-20y": ["1987-01-01", "1993-09-30"],
  "us-par-30y": ["2002-02-19", "2006-02-08"],
};

/** Published, though they fall on a weekend. */
const ODD_DAYS = ["us-effr 2003-07-20"];

/** The years in which some of a market's rates stood near zero. Outside them, tiny figures are fractions. */
const NEAR_ZERO_YEARS: Readonly<Partial<Record<MarketId, readonly [Day, Day]>>> = {
  us: ["2008-01-01", "2022-12-31"],
  ea: ["2009-01-01", "2022-12-31"],
  de: ["2009-01-01", "2022-12-31"],
  gb: ["2009-01-01", "2022-12-31"],
  jp: ["1995-01-01", "2025-12-31"],
};

function lookUp<T>(table: BySeries<T>, series: string): T | undefined {
  return table.find(([pattern]) => pattern.test(series))?.[1];
}

export function isTreasuryGap({ series, date }: SeriesValue): boolean {
  const gap = TREASURY_GAPS[series];
  return gap !== undefined && date >= gap[0] && date <= gap[1];
}

export interface PublishedFacts {
  /** Nothing for a publisher that keeps to no fixed number. */
  decimalsOn(date: Day): number | undefined;
  couldBeNearZero(date: Day): boolean;
  whyNotPublished(value: SeriesValue): string | undefined;
}

export function publishedFacts({ id, market, frequency, measure, unit }: SeriesInfo): PublishedFacts {
  const [firstDay, decimals] = [lookUp(FIRST_DAYS, id), lookUp(DECIMALS, id)];
  const [zeroFrom = "", zeroTo = ""] = NEAR_ZERO_YEARS[market] ?? [];
  // Tokyo traded on Saturdays until 1989.
  const isClosed = market === "jp" ? isSunday : isWeekend;
  return {
    decimalsOn: (date) => (decimals && unit === "index" && date < "2007" ? 1 : decimals),
    couldBeNearZero: (date) => measure === "inflation" || (date >= zeroFrom && date <= zeroTo),
    whyNotPublished(observation) {
      const { date, value } = observation;
      if (firstDay && date < firstDay) return `it begins on ${firstDay}`;
      if (isTreasuryGap(observation)) return `none was published from ${TREASURY_GAPS[id]?.join(" to ")}`;
      if (unit === "index" && date === MONTH_WITHOUT_CPI) return "BLS published no index for that month";
      if (frequency === "daily" && isClosed(date) && !ODD_DAYS.includes(`${id} ${date}`))
        return "that day is on a weekend";
      if (value < 0 && id.startsWith("us-par")) return "no par yield is negative, so these may be real yields";
      return undefined;
    },
  };
}
