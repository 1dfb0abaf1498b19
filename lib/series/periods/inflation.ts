import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { PriceIndex } from "@/lib/catalog/price-index";
import { itemAt, mean, range } from "@/lib/core/arrays";
import { addMonths, type Day, dayOf, monthNumberOf, monthsBetween, startOfMonth, yearOf } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { loadSeries, sliceByDate } from "../load";

/** A market's whole price index, oldest first. */
function priceIndexOf(store: Snapshot, { series }: PriceIndex): readonly Observation[] {
  return store.cached(`index ${series.join()}`, () => series.flatMap((id) => loadSeries(store, id)));
}

function inYear(observations: readonly Observation[], year: number): Observation[] {
  return sliceByDate(observations, `${year}-01-01`, `${year}-12-31`);
}

function inSameMonths(year: readonly Observation[], other: readonly Observation[]): Observation[] {
  const months = other.map(({ date }) => monthNumberOf(date));
  return year.filter(({ date }) => months.includes(monthNumberOf(date)));
}

/** Without an index, 12-month rates are chained over the whole years of a span. */
function chainedInflation(rates: readonly Observation[], first: Day, last: Day): Percent | null {
  const end = sliceByDate(rates, first, last).at(-1)?.date;
  const years = end ? Math.floor((monthsBetween(first, end) + 1) / 12) : 0;
  if (!end || years === 0 || monthsBetween(end, last) >= 12) return null;
  const months = range(0, years - 1).map((back) => addMonths(end, -12 * back));
  const links = months.flatMap((month) => sliceByDate(rates, month, month));
  if (links.length < years) return null;
  const growth = links.reduce((product, { value }) => product * (1 + fromPercent(value)), 1);
  return toPercent(compoundAnnualRate(1, growth, years));
}

/** The compound annual rise in prices over the months from `first` to `last`, measured from the month before. */
export function inflationOver(store: Snapshot, market: MarketId, first: Day, last: Day): Percent | null {
  const { priceIndex } = MARKETS[market];
  if (!priceIndex) return chainedInflation(loadSeries(store, `${market}-cpi-yoy`), startOfMonth(first), last);
  const index = sliceByDate(priceIndexOf(store, priceIndex), addMonths(startOfMonth(first), -1), last);
  const [start, end] = [index[0], index.at(-1)];
  const months = start && end ? monthsBetween(start.date, end.date) : 0;
  // The index is not seasonally adjusted, so less than a year of it, or of a longer span, would mislead.
  if (!start || !end || months < 12 || months < monthsBetween(first, last) - 11) return null;
  return toPercent(compoundAnnualRate(start.value, end.value, months / 12));
}

/** From December to December. Null unless the index has both, since fewer months would not be those years' inflation. */
export function inflationOverWholeYears(
  store: Snapshot,
  market: MarketId,
  first: number,
  last: number,
): Percent | null {
  const { priceIndex } = MARKETS[market];
  const index = priceIndex ? priceIndexOf(store, priceIndex) : [];
  const [start, end] = [first - 1, last].map((year) => sliceByDate(index, dayOf(year, 12), dayOf(year, 12))[0]);
  return start && end ? toPercent(compoundAnnualRate(start.value, end.value, last - first + 1)) : null;
}

export interface YearInflation {
  readonly inflation: Percent | null;
  readonly months: number;
}

/** The year's mean index over the last year's. A year still running is set against the same months of the last. */
export function inflationInYear(store: Snapshot, market: MarketId, year: number): YearInflation {
  const meanOf = (observations: readonly Observation[]): number => mean(observations.map(({ value }) => value));
  const { priceIndex } = MARKETS[market];
  if (!priceIndex) {
    const rates = inYear(loadSeries(store, `${market}-cpi-yoy`), year);
    return { inflation: rates.length > 0 ? withoutNoise(meanOf(rates)) : null, months: rates.length };
  }
  const index = priceIndexOf(store, priceIndex);
  let [now, before] = [inYear(index, year), inYear(index, year - 1)];
  const isRunning = now.length > 0 && now.length < 12 && yearOf(itemAt(index, -1).date) === year;
  if (isRunning || Math.min(now.length, before.length) < 11) {
    [now, before] = [inSameMonths(now, before), inSameMonths(before, now)];
  }
  return {
    inflation: now.length > 0 ? toPercent(compoundAnnualRate(meanOf(before), meanOf(now), 1)) : null,
    months: now.length,
  };
}

/** The market's longest history of 12-month inflation. */
export function longestInflation(market: MarketId): string {
  return `${market}-${MARKETS[market].priceIndex ? "long-inflation" : "cpi-yoy"}`;
}
