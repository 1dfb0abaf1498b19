import { z } from "zod";
import { DEFAULT_MARKET, type Market, MARKETS } from "@/lib/catalog/markets";
import { itemAt, range, unique } from "@/lib/core/arrays";
import { optional, Refusal } from "@/lib/core/refusal";
import type { Compounding } from "@/lib/finance/compounding";
import { addDays } from "@/lib/finance/days";
import { basisPointsBetween } from "@/lib/finance/units";
import { type Evidence, evidenceSchema } from "@/lib/series/evidence";
import { commonDayAfter, commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import type { WithWarnings } from "@/lib/warnings/reply";
import { computeRate, type RateSpec } from "./day/compute-rate";
import type { CurveDay, PublishedPoint } from "./day/curve-day";
import { isQuoteOf, RATE_KINDS, type RateKind } from "./day/kinds";
import { caveatsOf, dateWarnings, evidenceWarnings } from "./day/warnings";
import { findCurveDay, seriesNeededFor } from "./quotes";
import { curveChoices, rateSchema } from "./schemas";

export const curveQuery = z.object(curveChoices);
export type CurveQuery = z.output<typeof curveQuery>;

export const curveSchema = rateSchema
  .pick({
    date: true,
    requestedDate: true,
    market: true,
    kind: true,
    compounding: true,
    method: true,
    stale: true,
    warnings: true,
    warningCodes: true,
  })
  .extend({
    previousDate: z.string().nullable(),
    nextDate: z.string().nullable(),
    points: z.array(
      z.object({
        tenor: z.string(),
        years: z.number(),
        value: z.number(),
        start: z
          .number()
          .optional()
          .describe("A forward runs from here to the tenor: one coupon period, or from today if the tenor is shorter."),
        published: z.boolean().describe("The publisher's own figure, not a derived one."),
      }),
    ),
    inputs: z.array(evidenceSchema),
  });
export type CurveAnswer = WithWarnings<z.infer<typeof curveSchema>>;
export type Curve = Omit<CurveAnswer, "previousDate" | "nextDate">;

/** On a curve, the forward shown at a term is the one for the coupon period that ends there. */
function specAt(day: CurveDay, kind: RateKind, years: number, compounding: Compounding): RateSpec {
  const start = RATE_KINDS[kind].hasStart ? Math.max(0, years - 1 / day.market.quotation.couponsPerYear) : 0;
  return { kind, compounding, start, years: years - start };
}

function tenorsFor(day: CurveDay, kind: RateKind): readonly PublishedPoint[] {
  return (RATE_KINDS[kind].basis === "real" ? day.real : day.nominal).points;
}

/** Whether a figure is the publisher's own, and not merely equal to it. */
export function isPublished(market: Market, kind: RateKind, value: number, inputs: readonly Evidence[]): boolean {
  const [only, another] = inputs;
  if (!only || another || market.approximate) return false;
  return isQuoteOf(market, kind, only.series) && Math.abs(only.value - value) < 1e-9;
}

/** A curve with the days on either side of it. */
export function answerCurve(store: Snapshot, query: CurveQuery): CurveAnswer {
  const { date, requestedDate, ...curve } = findCurve(store, query);
  const needed = seriesNeededFor(store, query.market, query.kind);
  const previousDate = commonDayOnOrBefore(store, needed, addDays(date, -1)) ?? null;
  return { date, requestedDate, previousDate, nextDate: commonDayAfter(store, needed, date) ?? null, ...curve };
}

export function findCurve(store: Snapshot, query: CurveQuery): Curve {
  const { market, kind, compounding, method, date } = query;
  return store.once(`curve ${market} ${kind} ${compounding} ${method} ${date}`, () => computeCurve(store, query));
}

function computeCurve(store: Snapshot, query: CurveQuery): Curve {
  const { kind, method } = query;
  const market = MARKETS[query.market];
  const { compounding = market.compounding } = query;
  const day = findCurveDay(store, market.id, kind, query.date, method);
  const computed = tenorsFor(day, kind).map(({ tenor, years }) => {
    const spec = specAt(day, kind, years, compounding);
    const { value, used } = computeRate(day.viewFor(kind, years), spec);
    const inputs = used.map(({ evidence }) => evidence);
    const start = RATE_KINDS[kind].hasStart ? spec.start : undefined;
    return { used, point: { tenor, years, value, start, published: isPublished(market, kind, value, inputs) } };
  });
  const inputs = unique(computed.flatMap(({ used }) => used)).map(({ evidence }) => evidence);
  return {
    date: day.date,
    requestedDate: query.date ?? null,
    market: market.id,
    kind,
    compounding,
    method,
    stale: day.stale,
    points: computed.map(({ point }) => point),
    inputs,
    warnings: [...dateWarnings(day, query.date), ...evidenceWarnings(inputs), ...caveatsOf(market, kind)],
  };
}

const TRACE_STEPS = 48;

/** The curve between its first and last tenor, finely enough to draw on a square-root axis. */
export function traceCurve(
  store: Snapshot,
  curve: Pick<Curve, "market" | "kind" | "compounding" | "method" | "date">,
): [years: number, value: number][] {
  const day = findCurveDay(store, curve.market, curve.kind, curve.date, curve.method);
  const tenors = tenorsFor(day, curve.kind).map(({ years }) => years);
  const [from, to] = [Math.sqrt(itemAt(tenors, 0)), Math.sqrt(itemAt(tenors, -1))];
  const inMonths = (step: number): number => Math.round((from + ((to - from) * step) / TRACE_STEPS) ** 2 * 12) / 12;
  const between = range(1, TRACE_STEPS - 1)
    .map(inMonths)
    .filter((years) => years > itemAt(tenors, 0) && years < itemAt(tenors, -1));
  const valueAt = (years: number): number =>
    computeRate(day.viewFor(curve.kind, years), specAt(day, curve.kind, years, curve.compounding)).value;
  return unique([...tenors, ...between])
    .sort((a, b) => a - b)
    .map((years) => [years, valueAt(years)]);
}

/** In basis points; nothing where either curve lacks the tenor. */
export function changeAt(tenor: string, from: Curve | undefined, to: Curve): number | undefined {
  const [before, after] = [from, to].map((curve) => curve?.points.find((point) => point.tenor === tenor));
  return before && after && basisPointsBetween(before.value, after.value);
}

export function checkFresh(store: Snapshot): void {
  const curve = optional(() => findCurve(store, { market: DEFAULT_MARKET, kind: "par", method: "linear" }));
  if (!curve) throw new Refusal("overdue", "The store has no Treasury curve yet.");
  if (curve.stale)
    throw new Refusal("overdue", `The newest Treasury curve is from ${curve.date}. A newer one is overdue.`);
}
