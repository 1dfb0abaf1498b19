import { couponCompounding, quotedCompounding } from "@/lib/catalog/markets";
import { itemAt, unique } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import { type Compounding, convertRate } from "@/lib/finance/compounding";
import { forwardRate, zeroRate } from "@/lib/finance/discount-curve";
import { isOutside, neighbours, SAME_TERM } from "@/lib/finance/quotes";
import { type Percent, type Rate, rate, toPercent } from "@/lib/finance/units";
import { formatTenor } from "@/lib/text/format";
import { type CurveDay, type FittedCurve, lineOf, type PublishedPoint } from "./curve-day";
import { RATE_KINDS, type RateKind } from "./kinds";

/** A place on a day's curves, and how to express it. */
export interface RateSpec {
  readonly kind: RateKind;
  readonly years: number;
  /** Where a forward begins; 0 for other kinds. */
  readonly start: number;
  readonly compounding: Compounding;
}

export interface ComputedRate {
  readonly value: Percent;
  readonly extrapolated: boolean;
  /** Every published point that the value depends on. */
  readonly used: readonly PublishedPoint[];
}

/** The term, held within the real curve's tenors. The breakeven there stands for all terms beyond. */
export function nearestRealTerm({ real }: CurveDay, years: number): number {
  return Math.min(Math.max(years, itemAt(real.points, 0).years), itemAt(real.points, -1).years);
}

export function realYield(day: CurveDay, years: number): Rate {
  if (!isOutside(day.real.points, years)) return day.quoteAt(day.real, years);
  const edge = nearestRealTerm(day, years);
  return rate(day.quoteAt(day.nominal, years) - (day.quoteAt(day.nominal, edge) - day.quoteAt(day.real, edge)));
}

function quotesBehind(day: CurveDay, curve: FittedCurve, years: number): readonly PublishedPoint[] {
  const beside = neighbours(lineOf(curve), years);
  const isOnLine = day.method === "linear" || beside.length === 1 || isOutside(curve.points, years);
  return isOnLine ? beside : day.market.quotation.quotes === "par" ? lineOf(curve) : curve.points;
}

/** A coupon bond's worth depends on every shorter tenor too. */
function quotesUpTo(day: CurveDay, years: number): readonly PublishedPoint[] {
  const points = lineOf(day.nominal);
  if (day.method !== "linear") return points;
  const { couponsPerYear } = day.market.quotation;
  const lastCoupon = Math.ceil(years * couponsPerYear - SAME_TERM) / couponsPerYear;
  const shortest = itemAt(neighbours(points, Math.min(years, 1 / couponsPerYear)), 0);
  const longest = itemAt(neighbours(points, lastCoupon), -1);
  const isOneCoupon = years * couponsPerYear <= 1;
  return isOneCoupon
    ? neighbours(points, years)
    : points.filter((point) => point.years >= shortest.years && point.years <= longest.years);
}

function quotesBehindDiscount(day: CurveDay, years: number): readonly PublishedPoint[] {
  return day.market.quotation.quotes === "zero" ? quotesBehind(day, day.nominal, years) : quotesUpTo(day, years);
}

/** A market with one monthly tenor has no curve: stretching that one figure to other terms would be a guess. */
function checkHasCurve(day: CurveDay, { kind, years }: Pick<RateSpec, "kind" | "years">): void {
  if (day.market.frequency === "daily" || (kind === "par" && !isOutside(day.nominal.points, years))) return;
  const only = formatTenor(itemAt(day.nominal.points, 0).years);
  throw unavailable(
    `${day.market.name} has only the monthly ${only} par yield, so other terms and kinds of rate cannot be given.`,
  );
}

function computeRealOrBreakeven(day: CurveDay, { kind, years, compounding }: RateSpec): ComputedRate {
  const restated = (quoted: Rate): Rate => convertRate(quoted, quotedCompounding(day.market), compounding, years);
  const isHeldFlat = isOutside(day.real.points, years);
  const real = restated(realYield(day, years));
  const used = quotesBehind(day, day.real, years);
  if (kind === "real" && !isHeldFlat) return { value: toPercent(real), extrapolated: false, used };
  const nominalUsed = [years, nearestRealTerm(day, years)].flatMap((term) => quotesBehind(day, day.nominal, term));
  return {
    value: toPercent(kind === "real" ? real : rate(restated(day.quoteAt(day.nominal, years)) - real)),
    extrapolated: isHeldFlat || isOutside(day.nominal.points, years),
    used: unique([...nominalUsed, ...used]),
  };
}

/** The curve's own tenors come first, since they name the publisher and the day. */
export function computeRate(day: CurveDay, spec: RateSpec): ComputedRate {
  const computed = computeUnordered(day, spec);
  const anchor = computed.used.find(({ years }) => years === 0);
  return anchor ? { ...computed, used: [...computed.used.filter((point) => point !== anchor), anchor] } : computed;
}

function computeUnordered(day: CurveDay, spec: RateSpec): ComputedRate {
  const { kind, years, start, compounding } = spec;
  if (RATE_KINDS[kind].basis === "real") return computeRealOrBreakeven(day, spec);
  checkHasCurve(day, spec);
  const { nominal } = day;
  const extrapolated = isOutside(nominal.points, start + years) || (start > 0 && isOutside(nominal.points, start));
  if (kind === "par") {
    const used = day.market.quotation.quotes === "par" ? quotesBehind(day, nominal, years) : quotesUpTo(day, years);
    return {
      value: toPercent(convertRate(nominal.par(years), couponCompounding(day.market), compounding, years)),
      extrapolated,
      used,
    };
  }
  const value = !RATE_KINDS[kind].hasStart
    ? zeroRate(nominal.discount, years, compounding)
    : forwardRate(nominal.discount, start, years, compounding);
  const ends = start > 0 ? [start, start + years] : [years];
  return { value: toPercent(value), extrapolated, used: unique(ends.flatMap((end) => quotesBehindDiscount(day, end))) };
}
