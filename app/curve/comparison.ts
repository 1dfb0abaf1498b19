import type { z } from "zod";
import { DEFAULT_MARKET, MARKETS } from "@/lib/catalog/markets";
import { NOTABLE_CURVES } from "@/lib/catalog/notable-curves";
import { type ChartSpec, toneAt } from "@/lib/charts/chart-spec";
import { unique } from "@/lib/core/arrays";
import { attempt, invalid, optional, Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { textSchema } from "@/lib/parameters/schemas";
import { changeAt, type Curve, curveQuery, findCurve } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import { kindName, RATE_KINDS } from "@/lib/rates/day/kinds";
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

export interface CurveComparison {
  readonly curve: Curve;
  readonly pins: readonly Day[];
  /** The pinned curves that exist and differ from the one shown. */
  readonly others: readonly Curve[];
  readonly tenors: readonly string[];
  readonly chart: ChartSpec;
  readonly warnings: readonly Warning[];
}

export function compareCurves(
  store: Snapshot,
  { pin: pins = [], ...query }: z.output<typeof comparisonQuery>,
): CurveComparison {
  const curve = findCurve(store, query);
  const pinned = pins.map((date) => attempt(() => findCurve(store, { ...query, date })));
  const byDate = new Map(
    pinned.flatMap((other) =>
      other instanceof Refusal || other.date === curve.date ? [] : [[other.date, other] as const],
    ),
  );
  const others = [...byDate.values()];
  const tone = RATE_KINDS[curve.kind].tone;
  // Pinned days are dashed and take the neutral colours first, since blue, green and orange have meanings.
  const lines = [
    curveLine(store, curve, dateOf(curve), tone),
    ...others.map((other, index) => ({
      ...curveLine(store, other, dateOf(other), toneAt(index + 3)),
      style: "dashed" as const,
    })),
  ];
  const title = `${MARKETS[curve.market].name}: ${kindName(MARKETS[curve.market], curve.kind)} for ${dateOf(curve)}, ${curve.compounding} compounding`;
  return {
    curve,
    pins,
    others,
    tenors: unique(
      [curve, ...others]
        .flatMap(({ points }) => points)
        .sort((a, b) => a.years - b.years)
        .map(({ tenor }) => tenor),
    ),
    chart: curveChart(title, lines, [curve, ...others]),
    warnings: distinctWarnings([
      ...curve.warnings,
      ...pinned.flatMap((other) =>
        other instanceof Refusal ? warningsFrom({ "no-answer": other.message }) : other.warnings,
      ),
    ]),
  };
}

/** The notable days on which the store has this kind of curve, and which the chart lacks and has room for. */
export function notableDays(store: Snapshot, { curve, pins }: CurveComparison): typeof NOTABLE_CURVES {
  const { market, kind, method } = curve;
  if (market !== DEFAULT_MARKET || pins.length >= MAX_PINS) return [];
  return NOTABLE_CURVES.filter(
    ({ date }) =>
      ![curve.date, ...pins].includes(date) &&
      optional(() => findCurveDay(store, market, kind, date, method))?.date === date,
  );
}

export function valueAt(tenor: string, { points }: Curve): number | undefined {
  return points.find((point) => point.tenor === tenor)?.value;
}

/** The page's table: each pinned date beside its difference from the one shown. */
export function comparisonCsv({ curve, others, tenors }: CurveComparison): string {
  return toCsv([
    ["tenor", curve.date, ...others.flatMap(({ date }) => [date, `${curve.date} less ${date}, bp`])],
    ...tenors.map((tenor) => [
      tenor,
      valueAt(tenor, curve),
      ...others.flatMap((other) => [valueAt(tenor, other), changeAt(tenor, other, curve)]),
    ]),
  ]);
}
