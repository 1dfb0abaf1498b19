import { range } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { addMonths, type Day, endOfMonth, monthsBetween, startOfMonth } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import { type CurveQuery, findCurve } from "@/lib/rates/curve";
import { seriesNeededFor } from "@/lib/rates/quotes";
import { commonDayOnOrBefore, commonSpan } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";

/** One real day's curve at its tenors. */
export interface Frame {
  readonly date: Day;
  readonly points: readonly (readonly [years: number, value: number])[];
}

/** The last curve of every month from the first to the last. A month without one is null. */
export function monthEndFrames(store: Snapshot, query: CurveQuery): (Frame | null)[] {
  const needed = seriesNeededFor(store, query.market, query.kind);
  const span = commonSpan(store, needed);
  if (!span) return [];
  return store.cached(`frames ${query.market} ${query.kind} ${query.compounding} ${query.method}`, () =>
    range(0, monthsBetween(startOfMonth(span[0]), startOfMonth(span[1]))).map((months) => {
      const month = addMonths(startOfMonth(span[0]), months);
      const date = commonDayOnOrBefore(store, needed, endOfMonth(month));
      const curve = date && date >= month ? optional(() => findCurve(store, { ...query, date })) : undefined;
      return curve
        ? { date: curve.date, points: curve.points.map(({ years, value }) => [roundTo(years, 3), roundTo(value, 2)]) }
        : null;
    }),
  );
}
