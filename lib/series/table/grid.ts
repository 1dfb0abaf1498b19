import { itemAt } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import type { Day } from "@/lib/finance/days";
import type { Observation } from "@/lib/store/records";
import type { HistoryAnswer } from "../history/answer";
import { thinned } from "../history/downsample";

/** Series side by side. Held as columns, since rows would put each number in an object of its own. */
export interface Grid {
  readonly dates: readonly Day[];
  /** For each series, its value on each date, and NaN where it has none. */
  readonly values: readonly Float64Array[];
}

/** Both run oldest first. */
function valuesOn(dates: readonly Day[], observations: readonly Observation[]): Float64Array {
  let at = 0;
  return new Float64Array(dates.length).map((_, row) => {
    const date = itemAt(dates, row);
    let next = observations[at];
    while (next && next.date !== date && next.date < date) next = observations[++at];
    if (next?.date !== date) return NaN;
    at += 1;
    return next.value;
  });
}

/** A step adds only the days on which it changes, so that it brings no weekends. It has its value in the other rows too. */
export function gridOf(histories: readonly HistoryAnswer[]): Grid {
  const days = new Set<Day>();
  for (const history of histories) for (const { date } of thinned(history).observations) days.add(date);
  const dates = [...days].sort();
  return { dates, values: histories.map(({ observations }) => valuesOn(dates, observations)) };
}

export function gridRows({ dates, values }: Grid): [date: Day, ...values: (number | null)[]][] {
  const orNull = (value = NaN): number | null => (Number.isNaN(value) ? null : value);
  return dates.map((date, row) => [date, ...values.map((column) => orNull(column[row]))]);
}

/** Days and numbers need no quoting. Writing a number out is most of the work, and the same few come again and again. */
export function gridLines({ dates, values }: Grid): string {
  const cell = memoize((value: number) => (Number.isNaN(value) ? "," : `,${value}`));
  return dates
    .map((date, row) => `${values.reduce((line, column) => line + cell(column[row] ?? NaN), date)}\n`)
    .join("");
}
