import { addDays, addMonths, type Day, daysBetween, startOfMonth, yearOf } from "@/lib/finance/days";
import { range } from "@/lib/core/arrays";
import type { Life } from "@/lib/publishers/feed";
import { describeSeries } from "@/lib/series/describe";
import type { HeldDays, Hole } from "@/lib/store/sync-ledger";

/** No market closes for longer, and a publisher may skip one month, as BLS did in 2025. */
const LONGEST_BREAK_IN_DAYS = { daily: 11, monthly: 31 } as const;

function holesOf({ series, from, to }: Life, days: readonly Day[], newest: Day): Hole[] {
  const { frequency } = describeSeries(series);
  const [start, end] = [from ?? days[0], to ?? newest];
  if (start === undefined) return [];
  const isMonthly = frequency === "monthly";
  const dayAfter = (day: Day): Day => (isMonthly ? addMonths(startOfMonth(day), 1) : addDays(day, 1));

  const holes: Hole[] = [];
  let due = start;
  for (const day of [...days.filter((each) => each >= start && each <= end), dayAfter(end)]) {
    if (daysBetween(due, day) > LONGEST_BREAK_IN_DAYS[frequency])
      holes.push({ series, first: due, last: addDays(day, -1) });
    due = dayAfter(day);
  }
  return holes;
}

/** The stretches of each life without a value, up to a day or else the feed's newest. */
export function findHoles(lives: readonly Life[], held: HeldDays, until?: Day): Hole[] {
  const newest = [...held.values()]
    .flatMap((days) => days.slice(-1))
    .sort()
    .at(-1);
  if (newest === undefined) return [];
  return lives.flatMap((life) => holesOf(life, held.get(life.series) ?? [], until ?? newest));
}

export function yearsOfHole({ first, last }: Hole): number[] {
  return range(yearOf(first), yearOf(last));
}
