import { range, unique } from "@/lib/core/arrays";
import { madeUp, months, weekdays } from "./figures";

/** Three days of each month, the fewest that leave no gap, and a week of each June. */
function someDays(from, to = "2026-10-11") {
  const thirds = months(`${from.slice(0, 7)}-01`, to).flatMap((month) =>
    ["01", "11", "21"].map((day) => month.slice(0, 8) + day),
  );
  const junes = range(2024, 2026).flatMap((year) => weekdays(`${year}-06-10`, `${year}-06-16`));
  return unique([...thirds, ...junes, to])
    .filter((day) => day >= from && day <= to)
    .sort();
}

/** Every series of a source, over its whole covered. */
export function wholeLives([{ coverage }], level) {
  return coverage.flatMap(({ series, from, to }) => madeUp(series, someDays(from, to), level));
}

/** These begin late, as if their publisher had lost the earlier years. */
export const lateDays = (level, ...ids) => ids.flatMap((id) => madeUp(id, someDays("2025-01-01"), level));
/** A policy rate on each of those days, from its changes. */
export const lateSteps = (series, changes) =>
  someDays("2025-01-01").map((date) => ({
    series,
    date,
    value: Object.entries(changes).findLast(([from]) => from <= date)[1],
  }));
export const lateMonths = (...ids) => ids.flatMap((id) => madeUp(id, months("2025-01-01", "2026-09-01"), 3));

/** Made up, so that no page can show them unless they came through a sync. */
export const NEWEST = { date: "2026-10-20", par: 6.21, real: 3.07 };
