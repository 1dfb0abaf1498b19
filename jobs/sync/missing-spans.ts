import { latestOf, range } from "@/lib/core/arrays";
import { addDays, addMonths, type Day, daysBetween, startOfMonth, yearOf } from "@/lib/finance/days";
import type { Coverage } from "@/lib/publishers/feed";
import { describeSeries } from "@/lib/series/describe";
import type { MissingSpan, SyncedDays } from "@/lib/store/sync-ledger";

/** No market closes for longer, and a publisher may skip one month, as BLS did in 2025. */
const MAX_BREAK_IN_DAYS = { daily: 11, monthly: 31 } as const;

function missingSpansOf({ series, from, to }: Coverage, days: readonly Day[], newest: Day): MissingSpan[] {
  const [start, end] = [from ?? days[0], to ?? newest];
  if (start === undefined) return [];
  const isMonthly = describeSeries(series).frequency === "monthly";
  const dayAfter = (day: Day): Day => (isMonthly ? addMonths(startOfMonth(day), 1) : addDays(day, 1));

  const spans: MissingSpan[] = [];
  let due = start;
  for (const day of [...days.filter((each) => each >= start && each <= end), dayAfter(end)]) {
    if (daysBetween(due, day) > MAX_BREAK_IN_DAYS[isMonthly ? "monthly" : "daily"])
      spans.push({ series, first: due, last: addDays(day, -1) });
    due = dayAfter(day);
  }
  return spans;
}

/** The stretches of each series' coverage without a value, up to a day or else the feed's newest. */
export function findMissingSpans(coverage: readonly Coverage[], syncedDays: SyncedDays, until?: Day): MissingSpan[] {
  const newest = latestOf([...syncedDays.values()].map((days) => days.at(-1)));
  if (newest === undefined) return [];
  return coverage.flatMap((covered) => missingSpansOf(covered, syncedDays.get(covered.series) ?? [], until ?? newest));
}

export function yearsOfSpan({ first, last }: MissingSpan): number[] {
  return range(yearOf(first), yearOf(last));
}
