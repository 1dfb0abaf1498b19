import type { SeriesValue } from "@/lib/catalog/series-info";
import { groupBy } from "@/lib/core/arrays";
import type { Reading } from "@/lib/files/reading";
import { findSeries } from "@/lib/series/describe";
import { isClosed } from "../published-facts";

const FILLED = "a holiday or weekend filled with the day before";
const PAUSED = "a day on which the publisher did not publish that tenor";

/**
 * Passes over what a spreadsheet or a vendor has filled in. A real day can repeat a value, and a calendar can be
 * wrong, so a day is taken for filled only if it is closed and all its values repeat.
 */
export function withoutFilledDays(reading: Reading): Reading {
  const onClosedDays: { value: SeriesValue; repeats: boolean }[] = [];
  const paused = new Set<SeriesValue>();
  for (const [series, values] of groupBy(reading.values, (value) => value.series)) {
    const info = findSeries(series);
    if (!info) continue;
    const inOrder = values.toSorted((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date)));
    inOrder.forEach((value, at) => {
      if (info.pause && value.date >= info.pause.first && value.date <= info.pause.last) paused.add(value);
      // A file that begins on a closed day, or runs newest first, may have been filled from the other side.
      const repeats = [inOrder[at - 1], inOrder[at + 1]].some(
        (beside) => beside?.value === value.value && beside.date !== value.date,
      );
      if (isClosed(info, value.date)) onClosedDays.push({ value, repeats });
    });
  }
  const days = [...groupBy(onClosedDays, ({ value }) => value.date).values()];
  const filled = new Set(
    days.flatMap((day) => (day.every(({ repeats }) => repeats) ? day.map(({ value }) => value) : [])),
  );
  return filled.size + paused.size === 0
    ? reading
    : reading.without((value) => (filled.has(value) ? FILLED : paused.has(value) ? PAUSED : undefined));
}
