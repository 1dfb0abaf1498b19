import type { Market } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent } from "@/lib/finance/units";
import { evidenceOf } from "@/lib/series/evidence";
import type { Snapshot } from "@/lib/store/reader";
import { dayToUse } from "./date-rule";
import type { PublishedPoint } from "./day/curve-day";

export interface BillQuotes {
  readonly date: Day;
  /** Bank discount rates, shortest first. A tenor is a number of weeks. */
  readonly points: readonly PublishedPoint[];
}

export function billSeries(store: Snapshot, market: Market): string[] {
  const pattern = new RegExp(`^${market.bills}-\\d+w-discount$`);
  return market.bills ? store.seriesIds().filter((id) => pattern.test(id)) : [];
}

export function loadBills(store: Snapshot, market: Market, requested: Day): BillQuotes {
  const series = billSeries(store, market);
  const date = dayToUse(store, market, [series], requested, "bill rate");
  const points = store.valuesOn(series, date).map((stored) => {
    const tenor = /-(\d+)w-/.exec(stored.series)?.[1] ?? "";
    const years = (Number(tenor) * 7) / DAYS_PER_YEAR;
    return { tenor, years, rate: fromPercent(stored.value), evidence: evidenceOf(stored) };
  });
  return { date, points: points.sort((a, b) => a.years - b.years) };
}
