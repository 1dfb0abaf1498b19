import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { QUOTED_AS, type SeriesCompounding, type SeriesValue } from "@/lib/catalog/series-info";
import type { Day } from "@/lib/finance/days";
import {
  formatCount,
  formatExact,
  formatList,
  formatMonth,
  formatPeriod,
  formatTenor,
  formatYears,
  type Frequency,
  PERIOD_NAMES,
} from "@/lib/text/format";

/** What stands in for the rates under a curve's shortest tenor. */
interface ShortEnd {
  readonly shortest: { readonly years: number; readonly value: number };
  readonly overnight?: { readonly title?: string; readonly value: number; readonly date: Day };
}

function shortEnd({ shortest, overnight }: ShortEnd): string {
  return overnight
    ? `on the straight line from the overnight rate (${overnight.title}, ${formatExact(overnight.value)}% on ${overnight.date}) to the ${formatTenor(shortest.years)} rate, ${formatExact(shortest.value)}%`
    : "at that tenor's rate, held flat";
}

type Quoted = readonly [series: string, compounding: SeriesCompounding];

/** Every warning about rates and series: its code, its facts and its sentence. The codes are public. */
export const SENTENCES = {
  overdue: ({ market, date }: { market: MarketId; date: Day }): string =>
    MARKETS[market].frequency === "monthly"
      ? `The newest figure for ${MARKETS[market].name} is old: it is that of ${formatMonth(date)}, and a newer one is overdue.`
      : `The newest ${MARKETS[market].benchmark} curve in the store is from ${date}. A newer one is overdue.`,
  "pinned-curve": ({ date }: { date: Day }): string =>
    `This question is pinned to the curve of ${date}. The store now has a later one for it.`,
  "monthly-mean": ({ date, requested }: { date: Day; requested: Day }): string =>
    `The figure is the mean of ${formatMonth(date)}, the newest month on or before ${requested}.`,
  "earlier-curve": ({ date, requested }: { date: Day; requested: Day }): string =>
    `There is no curve for ${requested}, so the newest one before it, ${date}, is used.`,
  "extrapolated-real": ({ name, years, nearest }: { name: string; years: number; nearest: number }): string =>
    `Extrapolated: no ${name} is published at ${formatYears(years)}, so the ${formatTenor(nearest)} breakeven is held flat.`,
  "extrapolated-long": ({ date, longest }: { date: Day; longest: number }): string =>
    `Extrapolated: the longest tenor on ${date} is ${formatYears(longest)}, and its rate is held flat beyond it.`,
  "extrapolated-short": (facts: ShortEnd & { date: Day }): string =>
    `Extrapolated: the shortest tenor on ${facts.date} is ${formatYears(facts.shortest.years)}, so shorter terms are put ${shortEnd(facts)}.`,
  "curve-starts-late": (facts: ShortEnd): string =>
    `The curve starts at ${formatYears(facts.shortest.years)}, so earlier coupons are discounted ${shortEnd(facts)}.`,
  "distant-baseline": ({ date }: { date: Day }): string =>
    `The change is over a longer time than was asked for: the last curve before the period is that of ${date}.`,
  "gap-in-history": ({ after, before }: { after: Day; before: Day }): string =>
    `The history has no values between ${after} and ${before}, so a higher or a lower day may be missing.`,
  "mixed-compounding": ({ left, right }: { left: Quoted; right: Quoted }): string =>
    `The compounding differs: ${left[0]} is ${QUOTED_AS[left[1]]}, and ${right[0]} is ${QUOTED_AS[right[1]]}. Their difference is of the figures as quoted, so part of it is convention.`,
  "mixed-frequency": (facts: { id: string; side: string; frequency: Frequency; isCompounded: boolean }): string =>
    `${facts.id} is by ${PERIOD_NAMES[facts.frequency]}: it takes ${facts.side} ${facts.isCompounded ? "compounded" : "as its mean"} over each whole ${PERIOD_NAMES[facts.frequency]}.`,
  "empty-columns": ({ ids }: { ids: readonly string[] }): string =>
    `In this range there is no value of ${formatList(ids, "or")}.`,
  "starter-only": ({ ids }: { ids: readonly string[] }): string =>
    `${ids.length > 1 ? `${ids.length} columns hold` : `${ids[0]} holds`} only the few days that come with riskfree. A sync brings the rest.`,
  "partial-periods": (facts: { count: number; id: string; frequency: Frequency; date: Day }): string =>
    `${facts.id} for ${formatPeriod(facts.date, facts.frequency)} rests on only part of the ${PERIOD_NAMES[facts.frequency]}${facts.count > 1 ? `, as ${facts.count === 2 ? "does" : "do"} ${formatCount(facts.count - 1, "other value")}` : ""}.`,
  revised: (facts: SeriesValue & { revisedFrom: number; retrievedAt: string | null }): string =>
    `${facts.series} for ${facts.date} was revised from ${formatExact(facts.revisedFrom)} to ${formatExact(facts.value)}, as retrieved on ${facts.retrievedAt?.slice(0, 10)}.`,
  "lone-jump": ({ series, date, value, jumpedFrom }: SeriesValue & { jumpedFrom: number }): string =>
    `${series} for ${date} may be wrong: it jumped from ${formatExact(jumpedFrom, 4)} to ${formatExact(value, 4)}, and no other figure bears that out. Check it with the publisher.`,
  "more-lone-jumps": ({ count }: { count: number }): string =>
    `${formatCount(count, "earlier figure")} may be wrong too. /status lists them.`,
};
