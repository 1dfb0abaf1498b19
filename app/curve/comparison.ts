import type { z } from "zod";
import { DEFAULT_MARKET, MARKETS } from "@/lib/catalog/markets";
import { NOTABLE_CURVES } from "@/lib/catalog/notable-curves";
import { firstOfEach, unique } from "@/lib/core/arrays";
import { attempt, invalid, optional, Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { textSchema } from "@/lib/parameters/schemas";
import { curveBefore } from "@/lib/rates/baseline";
import { changeAt, type Curve, curveQuery, findCurve } from "@/lib/rates/curve";
import { findCurveDay } from "@/lib/rates/quotes";
import type { Snapshot } from "@/lib/store/reader";
import { toCsv } from "@/lib/text/csv";
import { parseDay } from "@/lib/text/dates";
import { writePeriod } from "@/lib/text/format";
import { distinctWarnings, type Warning, warningsFrom } from "@/lib/warnings/warning";

export const MAX_PINS = 5;

function parsePins(text: string): Day[] {
  const days = unique(text.split(",").map(parseDay));
  if (days.length > MAX_PINS) throw invalid(`At most ${MAX_PINS} dates can be pinned.`);
  return days;
}

export const comparisonQuery = curveQuery.extend({ pin: textSchema(parsePins, 200).optional() });

export function dateOf({ market, date }: Curve): string {
  return writePeriod(date, MARKETS[market].frequency);
}

/** Another day's curve, under the name of its line. */
interface OtherCurve {
  readonly name: string;
  readonly curve: Curve;
}

export interface CurveComparison {
  readonly curve: Curve;
  /** Of the same day, beside par yields. */
  readonly real?: Curve;
  readonly pins: readonly Day[];
  /** The pinned curves that exist and differ from the one shown. Without pins, a month and a year before. */
  readonly others: readonly OtherCurve[];
  readonly tenors: readonly string[];
  readonly warnings: readonly Warning[];
}

function usualOthers(store: Snapshot, now: Curve): OtherCurve[] {
  return (["month", "year"] as const).flatMap((period) => {
    const curve = curveBefore(store, now, period);
    return curve ? { name: `A ${period} before`, curve } : [];
  });
}

export function compareCurves(
  store: Snapshot,
  { pin: pins = [], ...query }: z.output<typeof comparisonQuery>,
): CurveComparison {
  const curve = findCurve(store, query);
  const pinned = pins.map((date) => attempt(() => findCurve(store, { ...query, date })));
  const found = pinned.flatMap((other) =>
    other instanceof Refusal || other.date === curve.date ? [] : { name: dateOf(other), curve: other },
  );
  const others = found.length > 0 ? firstOfEach(found, ({ name }) => name) : usualOthers(store, curve);
  const linked = curve.kind === "par" ? optional(() => findCurve(store, { ...query, kind: "real" })) : undefined;
  const real = linked?.date === curve.date ? linked : undefined;
  const curves = [curve, ...others.map((other) => other.curve), ...(real ? [real] : [])];
  const points = curves.flatMap((each) => each.points).sort((a, b) => a.years - b.years);
  return {
    curve,
    real,
    pins,
    others,
    tenors: unique(points.map(({ tenor }) => tenor)),
    warnings: distinctWarnings([
      ...curve.warnings,
      ...pinned.flatMap((other) =>
        other instanceof Refusal ? warningsFrom({ "no-answer": other.message }) : other.warnings,
      ),
      ...curves.flatMap(({ warnings }) =>
        warnings.filter(({ code }) => code !== "overdue" && code !== "earlier-curve"),
      ),
    ]),
  };
}

/** The notable days on which the store has this kind of curve, and which the chart lacks and has room for. */
export function notableDays(store: Snapshot, { curve, pins, others }: CurveComparison): typeof NOTABLE_CURVES {
  const { market, kind, method } = curve;
  if (market !== DEFAULT_MARKET || pins.length >= MAX_PINS) return [];
  return NOTABLE_CURVES.filter(
    ({ date }) =>
      ![curve.date, ...pins, ...others.map((other) => other.curve.date)].includes(date) &&
      optional(() => findCurveDay(store, market, kind, date, method))?.date === date,
  );
}

export function valueAt(tenor: string, { points }: Curve): number | undefined {
  return points.find((point) => point.tenor === tenor)?.value;
}

/** The page's table: each other date beside its difference from the one shown. */
export function comparisonCsv({ curve, real, others, tenors }: CurveComparison): string {
  const earlier = others.map((other) => other.curve);
  return toCsv([
    [
      "tenor",
      curve.date,
      ...earlier.flatMap(({ date }) => [date, `${curve.date} less ${date}, bp`]),
      ...(real ? [`${real.date}, real`] : []),
    ],
    ...tenors.map((tenor) => [
      tenor,
      valueAt(tenor, curve),
      ...earlier.flatMap((other) => [valueAt(tenor, other), changeAt(tenor, other, curve)]),
      ...(real ? [valueAt(tenor, real)] : []),
    ]),
  ]);
}
