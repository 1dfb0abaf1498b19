import { optional } from "@/lib/core/refusal";
import { yearsBetween } from "@/lib/finance/terms";
import { type DateOrder, decideOrder, readDate } from "@/lib/text/dates";
import type { ListColumn } from "./columns";
import { yearsIn } from "./figures";
import { termMeaning } from "./headings";
import { type Unit, UNITS } from "./units";

/** How far past this year a two-digit one may lie. A start of 62 is still that of the first curves. */
export const YEARS_AHEAD = { start: 20, end: 60 };

/** A month of slack, or a tenth of the term: registers count the last day, and round. */
export function isSameLength(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.max(0.09, 0.1 * Math.min(a, b));
}

/** The years from each sampled row's start to its end. Day and month in the wrong order move it too little to matter here. */
function spansOf(start: ListColumn, end: ListColumn, dateOrder: DateOrder | undefined): (number | undefined)[] {
  const order = dateOrder ?? optional(() => decideOrder([...start.sample, ...end.sample])) ?? "mdy";
  return start.sample.map((cell, row) => {
    const [from, to] = [readDate(cell, order, 2049), readDate(end.sample[row] ?? "", order)];
    return from && to ? yearsBetween(from, to) : undefined;
  });
}

/**
 * The unit in which a column's figures are, in most rows, the time from the start to the end. One that is headed as
 * another length must be so in all.
 */
export function unitImpliedByDates(
  term: ListColumn,
  start: ListColumn,
  end: ListColumn,
  dateOrder: DateOrder | undefined,
): Unit | undefined {
  const spans = spansOf(start, end, dateOrder);
  return UNITS.find((unit) => {
    const pairs = spans.flatMap((span, row) => {
      const years = optional(() => yearsIn(term.sample[row] ?? "", unit));
      if (span === undefined || span <= 0 || !term.sample[row]) return [];
      return years !== undefined && isSameLength(years, span);
    });
    const fitting = pairs.filter(Boolean).length;
    return fitting > pairs.length / 2 && (fitting === pairs.length || termMeaning(term.heading) !== "other length");
  });
}
