import { type Day, dayOf, yearOf } from "@/lib/finance/days";
import { range } from "@/lib/lists";
import type { Feed, Span } from "@/lib/sources/source";
import type { YearRecord } from "@/lib/store/sync-ledger";

const BEFORE_ANY_DATA: Day = "1800-01-01";

/** The requests that a feed still needs, newest first, each for as many years in a row as the publisher allows. */
export function planSpans(feed: Feed, known: readonly YearRecord[], today: Day, full: boolean): Span[] {
  if (!feed.years) return [{ from: BEFORE_ANY_DATA, to: today }];
  const { first, last = yearOf(today), perRequest } = feed.years;
  const finished = new Set(known.filter((record) => record.finished && !full).map(({ year }) => year));
  const runs: { from: number; to: number }[] = [];
  for (const year of range(first, last)
    .reverse()
    .filter((candidate) => !finished.has(candidate))) {
    const run = runs.at(-1);
    if (run?.from === year + 1 && run.to - year < perRequest) run.from = year;
    else runs.push({ from: year, to: year });
  }
  return runs.map(({ from, to }) => ({ from: dayOf(from), to: to === yearOf(today) ? today : dayOf(to, 12, 31) }));
}

export function describeSpan(feed: Feed, { from, to }: Span): string {
  if (!feed.years) return feed.id;
  return yearOf(from) === yearOf(to) ? String(yearOf(to)) : `${yearOf(from)} to ${yearOf(to)}`;
}
