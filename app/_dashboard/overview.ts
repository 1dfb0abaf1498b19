import { addDays, addMonths, type Day } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import { basisPointsBetween } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import { answerCurve, type CurveAnswer } from "@/lib/rates/curve";
import type { Kind } from "@/lib/rates/day/kinds";
import { answerRate, rateQuestion } from "@/lib/rates/rate";
import { optional } from "@/lib/refusal";
import { describeSeries } from "@/lib/series/describe";
import { isGap } from "@/lib/series/gaps";
import type { Figure } from "@/lib/series/latest";
import type { Snapshot } from "@/lib/store/reader";
import { creditOf } from "@/lib/text/workings";

export const HORIZONS = ["day", "week", "month", "year"] as const;
export type Horizon = (typeof HORIZONS)[number];

function dateBack(date: Day, horizon: Horizon): Day {
  if (horizon === "day" || horizon === "week") return addDays(date, horizon === "day" ? -1 : -7);
  return addMonths(date, horizon === "month" ? -1 : -12);
}

function isPreviousTradingDay(earlier: Day, date: Day): boolean {
  return !isGap(describeSeries("us-par-10y"), earlier, date);
}

/** The newest US rate of a kind at a term, with its change since the trading day before. */
export function headlineRate(store: Snapshot, term: Term, kind: Kind): Figure | undefined {
  const now = optional(() => answerRate(store, rateQuestion(term, { kind })));
  if (!now) return undefined;
  const sameLength = { text: term.text, years: now.years };
  const before = optional(() => answerRate(store, rateQuestion(sameLength, { kind, date: dateBack(now.date, "day") })));
  return {
    value: now.value,
    date: now.date,
    credit: creditOf(now.inputs),
    stale: now.stale,
    change:
      before && isPreviousTradingDay(before.date, now.date) ? basisPointsBetween(before.value, now.value) : undefined,
    note: now.warnings.find((warning) => warning.startsWith("Extrapolated")),
  };
}

export interface CurveWithPast {
  readonly now: CurveAnswer;
  readonly past: Readonly<Record<Horizon, CurveAnswer | undefined>>;
}

/** The newest US curve of a kind, and the curves a day, a week, a month and a year before it. */
export function curveWithPast(store: Snapshot, kind: Kind): CurveWithPast | undefined {
  const curveOn = (date?: Day): CurveAnswer | undefined =>
    optional(() => answerCurve(store, { market: "us", method: "linear", kind, date }));
  const now = curveOn();
  if (!now) return undefined;
  const [day, week, month, year] = HORIZONS.map((horizon) => curveOn(dateBack(now.date, horizon)));
  return { now, past: { day: day && isPreviousTradingDay(day.date, now.date) ? day : undefined, week, month, year } };
}

const SHAPES = {
  inverted: "The curve is inverted: short yields stand above the 10-year, as they have before most US recessions.",
  mixed: "The curve is partly inverted: one of the short yields stands above the 10-year.",
  flat: "The curve is nearly flat: lending for ten years pays little more than lending short.",
  normal: "The curve slopes upward, as it usually does: lending for longer pays more.",
  steep: "The curve is steep: lending for ten years pays much more than lending short.",
} as const;

/** From the 2y-10y and 3m-10y spreads, in percentage points. */
export function curveShape(spreads: readonly [number, number]): string {
  const [narrow, wide] = [0, 1].map((index) =>
    itemAt(
      spreads.toSorted((a, b) => a - b),
      index,
    ),
  ) as [number, number];
  if (narrow < 0) return wide < 0 ? SHAPES.inverted : SHAPES.mixed;
  return wide < 0.25 ? SHAPES.flat : wide > 2 ? SHAPES.steep : SHAPES.normal;
}
