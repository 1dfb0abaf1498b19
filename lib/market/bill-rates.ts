import { MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { isOutside, neighbours, onStraightLine } from "@/lib/finance/quotes";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import type { Snapshot } from "@/lib/store/reader";
import { formatCount } from "@/lib/text/format";
import { dayToUse } from "./date-rule";
import { type Evidence, evidenceOf } from "./evidence";
import { revisionWarnings } from "./rate-warnings";
import { isSeriesOverdue } from "./staleness";

const DISCOUNT_SERIES = /^us-bill-(\d+)w-discount$/;

export interface BillQuote {
  readonly discount: Percent;
  readonly date: Day;
  readonly weeks: readonly number[];
  /** No bill is quoted that runs so long. */
  readonly tooLong: boolean;
  readonly inputs: readonly Evidence[];
  readonly warnings: readonly string[];
}

/** The bank discount rate for a bill with so many days to run, on a straight line between the quoted bills. */
export function billQuote(store: Snapshot, days: number, requested: Day | undefined): BillQuote {
  const series = store.seriesIds().filter((id) => DISCOUNT_SERIES.test(id));
  const date = dayToUse(store, MARKETS.us, [series], requested, "bill rate");
  const quotes = store
    .valuesOn(series, date)
    .map((stored) => {
      const weeks = Number(DISCOUNT_SERIES.exec(stored.series)?.[1]);
      return {
        weeks,
        years: (weeks * 7) / DAYS_PER_YEAR,
        rate: fromPercent(stored.value),
        evidence: evidenceOf(stored),
      };
    })
    .sort((a, b) => a.weeks - b.weeks);
  const years = days / DAYS_PER_YEAR;
  const used = neighbours(quotes, years);
  const inputs = used.map(({ evidence }) => evidence);
  const warnings = revisionWarnings(inputs);
  if (requested === undefined && isSeriesOverdue(itemAt(inputs, 0).series, date, store.now))
    warnings.push(`The newest bill rates in the store are from ${date}. Newer ones are overdue.`);
  if (isOutside(quotes, years))
    warnings.push(
      `Extrapolated: no bill is quoted at ${formatCount(days, "day")}, so the ${used[0].weeks}-week rate is held flat.`,
    );
  return {
    discount: toPercent(onStraightLine(quotes, years)),
    date,
    weeks: used.map(({ weeks }) => weeks),
    tooLong: days > itemAt(quotes, -1).weeks * 7 + 7,
    inputs,
    warnings,
  };
}
