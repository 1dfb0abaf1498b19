import type { Market } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import { evidenceOf } from "@/lib/series/evidence";
import { isSeriesOverdue } from "@/lib/series/overdue";
import type { Snapshot } from "@/lib/store/reader";
import { dayToUse } from "./date-rule";
import type { PublishedPoint } from "./day/curve-day";

export interface BillQuotes {
  readonly date: Day;
  readonly stale: boolean;
  /** Bank discount rates, shortest first. A tenor is a number of weeks. */
  readonly points: readonly PublishedPoint[];
}

export function loadBills(store: Snapshot, market: Market, requested: Day | undefined): BillQuotes {
  const pattern = new RegExp(`^${market.bills}-(\\d+)w-discount$`);
  const series = store.seriesIds().filter((id) => pattern.test(id));
  const date = dayToUse(store, market, [series], requested, "bill rate");
  const points = store.valuesOn(series, date).map((stored) => {
    const tenor = pattern.exec(stored.series)?.[1] ?? "";
    return {
      tenor,
      years: (Number(tenor) * 7) / DAYS_PER_YEAR,
      rate: fromPercent(stored.value),
      evidence: evidenceOf(stored),
    };
  });
  const stale = requested === undefined && isSeriesOverdue(itemAt(series, 0), date, store.now);
  return { date, stale, points: points.sort((a, b) => a.years - b.years) };
}
