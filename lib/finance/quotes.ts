import { itemAt, partitionPoint } from "@/lib/core/arrays";
import { type Rate, rate } from "./units";

/** One published point of a curve. Lists of quotes are never empty, and run from short to long. */
export interface Quote {
  readonly years: number;
  readonly rate: Rate;
}

/** Terms this close are the same: 1y6m and 18m may differ in the last bit. */
export const SAME_TERM = 1e-9;

/** The quotes on either side of a term; just one where the term is published or lies outside them. */
export function neighbours<T extends { readonly years: number }>(quotes: readonly T[], years: number): [T] | [T, T] {
  const shorter = partitionPoint(quotes, (quote) => quote.years < years - SAME_TERM);
  if (shorter === quotes.length) return [itemAt(quotes, -1)];
  const above = itemAt(quotes, shorter);
  return shorter === 0 || above.years - years < SAME_TERM ? [above] : [itemAt(quotes, shorter - 1), above];
}

export function isOutside(quotes: readonly { readonly years: number }[], years: number): boolean {
  return years < itemAt(quotes, 0).years - SAME_TERM || years > itemAt(quotes, -1).years + SAME_TERM;
}

/** On the straight line between the neighbouring quotes, and flat outside them. */
export function onStraightLine(quotes: readonly Quote[], years: number): Rate {
  const [below, above] = neighbours(quotes, years);
  if (!above) return below.rate;
  return rate(below.rate + ((above.rate - below.rate) * (years - below.years)) / (above.years - below.years));
}
