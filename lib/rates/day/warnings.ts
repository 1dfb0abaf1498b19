import { type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { isOutside, SAME_TERM } from "@/lib/finance/quotes";
import type { Evidence } from "@/lib/series/evidence";
import { formatExact, formatMonth, formatTenor, formatYears } from "@/lib/text/format";
import { jumpWarnings } from "@/lib/text/jump-warnings";
import { type ComputedRate, nearestRealTerm, type RateSpec } from "./compute-rate";
import type { CurveDay } from "./curve-day";
import { kindName, needsCoupons, RATE_KINDS, type RateKind } from "./kinds";

export function overdueWarning({ frequency, name, benchmark }: Market, newest: Day): string {
  return frequency === "monthly"
    ? `The newest figure for ${name} is old: it is that of ${formatMonth(newest)}, and a newer one is overdue.`
    : `The newest ${benchmark} curve in the store is from ${newest}. A newer one is overdue.`;
}

/** Why the date used is not the date asked for, or why the newest curve may not be today's. */
export function dateWarnings({ date, market, stale, hasLater }: CurveDay, requested: Day | undefined): string[] {
  if (stale) return [overdueWarning(market, date)];
  if (hasLater) return [`This question is pinned to the curve of ${date}. The store now has a later one for it.`];
  if (requested === undefined || requested === date) return [];
  if (market.frequency === "monthly")
    return [`The figure is the mean of ${formatMonth(date)}, the newest month on or before ${requested}.`];
  return [`There is no curve for ${requested}, so the newest one before it, ${date}, is used.`];
}

function rangeWarnings(
  day: CurveDay,
  { kind, years, start }: RateSpec,
  { extrapolated, used }: ComputedRate,
): string[] {
  const isAgainstInflation = RATE_KINDS[kind].basis === "real";
  if (isAgainstInflation && isOutside(day.real.points, years)) {
    return [
      `Extrapolated: no ${kindName(day.market, "real")} is published at ${formatYears(years)}, so the ${formatTenor(nearestRealTerm(day, years))} breakeven is held flat.`,
    ];
  }
  if (isAgainstInflation && !extrapolated) return [];
  const [first, last] = [itemAt(day.nominal.points, 0), itemAt(day.nominal.points, -1)];
  const overnight = used.find((point) => point === day.nominal.anchor)?.evidence;
  const underFirst = overnight
    ? `on the straight line from the overnight rate (${day.market.overnight?.title}, ${formatExact(overnight.value)}% on ${overnight.date}) to the ${formatTenor(first.years)} rate, ${formatExact(first.evidence.value)}%`
    : "at that tenor's rate, held flat";
  const isTooLong = start + years > last.years + SAME_TERM;
  const isTooShort = extrapolated && (start > 0 ? start : years) < first.years - SAME_TERM;
  return [
    isTooLong &&
      `Extrapolated: the longest tenor on ${day.date} is ${formatYears(last.years)}, and its rate is held flat beyond it.`,
    isTooShort &&
      `Extrapolated: the shortest tenor on ${day.date} is ${formatYears(first.years)}, so shorter terms are put ${underFirst}.`,
    !isTooShort &&
      needsCoupons(day.market, kind) &&
      first.years > 1 &&
      `The curve starts at ${formatYears(first.years)}, so earlier coupons are discounted ${underFirst}.`,
  ].filter((warning) => warning !== false);
}

function revisionWarnings(inputs: readonly Evidence[]): string[] {
  return inputs.flatMap(({ series, date, value, revisedFrom, retrievedAt }) =>
    revisedFrom === null
      ? []
      : [
          `${series} for ${date} was revised from ${formatExact(revisedFrom)} to ${formatExact(value)}, as retrieved on ${retrievedAt?.slice(0, 10)}.`,
        ],
  );
}

export function evidenceWarnings(inputs: readonly Evidence[]): string[] {
  return [...jumpWarnings(inputs), ...revisionWarnings(inputs)];
}

export function caveatsOf({ caveat, realCaveat }: Market, kind: RateKind): string[] {
  return [caveat, RATE_KINDS[kind].basis === "real" && realCaveat].flatMap((each) => each || []);
}

export function rateWarnings(day: CurveDay, spec: RateSpec, computed: ComputedRate): string[] {
  return [
    ...rangeWarnings(day, spec, computed),
    ...evidenceWarnings(computed.used.map(({ evidence }) => evidence)),
    ...caveatsOf(day.market, spec.kind),
  ];
}

/** For a page, which says that the store is behind apart from its warnings about the figure. */
export function overdueApart(answer: { market: MarketId; date: Day; stale: boolean; warnings: readonly string[] }): {
  overdue?: string;
  warnings: string[];
} {
  const overdue = answer.stale ? overdueWarning(MARKETS[answer.market], answer.date) : undefined;
  return { overdue, warnings: answer.warnings.filter((warning) => warning !== overdue) };
}
