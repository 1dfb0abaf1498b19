import type { SeriesValue } from "@/lib/catalog/series-info";
import { type Day, startOfMonth } from "@/lib/finance/days";
import { formatExact } from "@/lib/text/format";
import { memoize } from "@/lib/core/memoize";
import { findSeries } from "../describe";

/** Makes a check that says why a value cannot be true of its series, or nothing if it can. */
export function plausibilityCheck(today: Day): (value: SeriesValue) => string | undefined {
  const infoOf = memoize(findSeries);
  return ({ series, date, value }) => {
    const info = infoOf(series);
    if (!info?.plausible) return `${series} is not a series that can be stored`;
    const [lowest, highest] = info.plausible;
    if (date > today) return `${series} has a value for ${date}, which is in the future`;
    if (info.frequency === "monthly" && date !== startOfMonth(date))
      return `${series} is monthly, but has a value for ${date}`;
    if (value >= lowest && value <= highest) return undefined;
    return `${series} is ${formatExact(value)} on ${date}, outside its plausible range of ${formatExact(lowest)} to ${formatExact(highest)}`;
  };
}
