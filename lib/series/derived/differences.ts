import { differenceTitle } from "@/lib/catalog/difference-ids";
import { isInPercent, isReturn, type SeriesInfo, type SeriesNote } from "@/lib/catalog/series-info";
import { unique } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import type { Observation } from "@/lib/store/records";
import { type Frequency, isByDay, longestFrequency } from "@/lib/text/format";
import type { Warning } from "@/lib/warnings/warning";
import { periodStart, wholePeriods } from "../periods/summarise";
import type { DerivedSeries, Load } from "./definition";
import { joinByDate, restingOn } from "./formulas";

export const EXCESS_RETURN_NOTE: SeriesNote = {
  text: "A mean of yearly differences is arithmetic, so it is not the gap between two compound returns.",
};

/** A month's return is a twelfth the size of a rate, so only a year's can stand beside one. */
function sharedFrequency(sides: readonly SeriesInfo[]): Frequency {
  return sides.some(isReturn) ? "annual" : longestFrequency(sides.map(({ frequency }) => frequency));
}

function mismatchesOf(id: string, left: SeriesInfo, right: SeriesInfo, frequency: Frequency): Warning[] {
  const [a, b] = [left.compounding, right.compounding];
  const compounding: Warning[] =
    a && b && a !== b ? [{ code: "mixed-compounding", left: [left.id, a], right: [right.id, b] }] : [];
  const shorter = isByDay(frequency) ? [] : [left, right].filter((side) => side.frequency !== frequency);
  return [
    ...compounding,
    ...shorter.map((side): Warning => {
      return { code: "mixed-frequency", id, side: side.id, frequency, isCompounded: isReturn(side) };
    }),
  ];
}

/** One series less another, on the dates that both have. The shorter periods of one are first made into the other's. */
export function difference(id: string, left: SeriesInfo, right: SeriesInfo): DerivedSeries | undefined {
  const sides = [left, right];
  if (!sides.every(isInPercent)) return undefined;
  const frequency = sharedFrequency(sides);
  const periodOf = (day: Day): Day => (isByDay(frequency) ? day : periodStart(day, frequency));
  const valuesOf = (side: SeriesInfo, load: Load): readonly Observation[] =>
    isByDay(frequency) || side.frequency === frequency ? load(side.id) : wholePeriods(side, load(side.id), frequency);
  return {
    title: differenceTitle(left.title, right.title),
    group: "Differences",
    market: left.market,
    unit: "percentage points",
    quantity: "other",
    frequency,
    providers: unique(sides.flatMap(({ providers }) => providers)),
    notes: [...unique(sides.flatMap(({ notes }) => notes)), ...(sides.some(isReturn) ? [EXCESS_RETURN_NOTE] : [])],
    caveats: mismatchesOf(id, left, right, frequency),
    ...restingOn([left.id, right.id], ({ first, last }) => [{ first: periodOf(first), last: periodOf(last) }]),
    formula: (load) => joinByDate(valuesOf(left, load), valuesOf(right, load), (a, b) => a - b),
  };
}
