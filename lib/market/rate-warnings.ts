import type { Day } from "../finance/days";
import { isOutside } from "../finance/quotes";
import { itemAt } from "../lists";
import { formatExact, formatMonth, formatTenor, formatYears } from "../text/format";
import type { CurveDay } from "./curve-day";
import type { Evidence } from "./evidence";
import { type Measurement, nearestRealTerm, type Spot } from "./measure";

/** Why the date used is not the date asked for, or why the newest curve may not be today's. */
export function dateWarnings({ date, market }: CurveDay, requested: Day | undefined, stale: boolean): string[] {
  if (stale) return [`The newest ${market.benchmark} curve in the store is from ${date}. A newer one is overdue.`];
  if (requested === undefined || requested === date) return [];
  if (market.frequency === "monthly")
    return [`The figure is the mean of ${formatMonth(date)}, the newest month on or before ${requested}.`];
  return [`There is no curve for ${requested}, so the newest one before it, ${date}, is used.`];
}

function rangeWarnings(day: CurveDay, { kind, years, start }: Spot, { extrapolated }: Measurement): string[] {
  const isAgainstInflation = kind === "real" || kind === "breakeven";
  if (isAgainstInflation && isOutside(day.real.points, years)) {
    return [
      `Extrapolated: no TIPS yield is published at ${formatYears(years)}, so the ${formatTenor(nearestRealTerm(day, years))} breakeven is held flat.`,
    ];
  }
  if (isAgainstInflation && !extrapolated) return [];
  const [first, last] = [itemAt(day.nominal.points, 0), itemAt(day.nominal.points, -1)];
  if (extrapolated) {
    const edge = start + years > last.years ? last : first;
    return [
      `Extrapolated: the ${edge === last ? "longest" : "shortest"} tenor on ${day.date} is ${formatYears(edge.years)}, and its rate is held flat beyond it.`,
    ];
  }
  const needsCoupons = day.market.quotation.quotes === "par" ? kind === "zero" || kind === "forward" : kind === "par";
  return needsCoupons && first.years > 1
    ? [`The curve starts at ${formatYears(first.years)}, so earlier coupons are discounted at that tenor's rate.`]
    : [];
}

export function revisionWarnings(inputs: readonly Evidence[]): string[] {
  return inputs.flatMap(({ series, date, value, revisedFrom, retrievedAt }) =>
    revisedFrom === null
      ? []
      : [
          `${series} for ${date} was revised from ${formatExact(revisedFrom)} to ${formatExact(value)}, as retrieved on ${retrievedAt.slice(0, 10)}.`,
        ],
  );
}

export function measurementWarnings(day: CurveDay, spot: Spot, measurement: Measurement): string[] {
  const { caveat } = day.market;
  return [
    ...rangeWarnings(day, spot, measurement),
    ...revisionWarnings(measurement.used.map(({ evidence }) => evidence)),
    ...(caveat ? [caveat] : []),
  ];
}
