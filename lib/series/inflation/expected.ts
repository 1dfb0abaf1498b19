import type { MarketId } from "@/lib/catalog/markets";
import { unavailable } from "@/lib/core/refusal";
import { addMonths, type Day, monthsBetween } from "@/lib/finance/days";
import type { Quote } from "@/lib/finance/quotes";
import { fromPercent } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import { creditOf } from "@/lib/text/workings";
import { jumpWarnings, type Warning } from "@/lib/warnings/warning";
import { evidenceOf } from "../evidence";
import { newestMonthKnown } from "../latest";
import { storedTenors } from "../stored-days";

/** A model's mean inflation over each horizon, as estimated in one month. */
export interface ExpectedInflation {
  readonly month: Day;
  /** With a warning where one is flagged as a lone jump. */
  readonly points: readonly (Quote & { readonly warnings?: readonly Warning[] })[];
  readonly credit: string;
  readonly stale: boolean;
}

const OLDEST_USEFUL_MONTHS = 12;

/** A month's estimate comes out with the CPI of the month before, unless it is known to have been retrieved earlier. */
function newestEstimate(store: Snapshot, market: MarketId, ids: readonly string[], date: Day): Day | undefined {
  const latest = store.dayOnOrBefore(ids, date);
  if (latest && store.valuesOn(ids, latest).some(({ retrievedAt }) => retrievedAt.slice(0, 10) <= date)) return latest;
  return store.dayOnOrBefore(ids, addMonths(newestMonthKnown(store, market, date), 1));
}

export function expectedInflation(store: Snapshot, market: MarketId, date: Day): ExpectedInflation {
  const tenors = storedTenors(store, `${market}-expected-inflation`);
  const ids = tenors.map(({ series }) => series);
  const month = newestEstimate(store, market, ids, date);
  if (!month || monthsBetween(month, date) > OLDEST_USEFUL_MONTHS)
    throw unavailable("The store has no estimate of expected inflation for that time.");
  const inputs = store.valuesOn(ids, month).map(evidenceOf);
  const bySeries = new Map(inputs.map((input) => [input.series, input]));
  const points = tenors.flatMap(({ series, years }) => {
    const input = bySeries.get(series);
    if (!input) return [];
    return {
      years,
      rate: fromPercent(input.value),
      ...(input.jumpedFrom !== null && { warnings: jumpWarnings([input]) }),
    };
  });
  return { month, points, credit: creditOf(inputs), stale: monthsBetween(month, date) > 2 };
}
