import type { Market } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { isOutside, SAME_TERM } from "@/lib/finance/quotes";
import type { Evidence } from "@/lib/series/evidence";
import { jumpWarnings, type Warning, warningsFrom } from "@/lib/warnings/warning";
import { type ComputedRate, nearestRealTerm, type RateSpec } from "./compute-rate";
import type { CurveDay } from "./curve-day";
import { kindName, needsCoupons, RATE_KINDS, type RateKind } from "./kinds";

export function dateWarnings({ date, market, stale, hasLater }: CurveDay, requested: Day | undefined): Warning[] {
  if (stale) return [{ code: "overdue", market: market.id, date }];
  if (hasLater) return [{ code: "pinned-curve", date }];
  if (requested === undefined || requested === date) return [];
  if (market.frequency === "monthly") return [{ code: "monthly-mean", date, requested }];
  return [{ code: "earlier-curve", date, requested }];
}

export function rangeWarnings(
  day: CurveDay,
  { kind, years, start }: RateSpec,
  { extrapolated, used }: ComputedRate,
): Warning[] {
  const [{ date, market }, isOnRealCurve] = [day, RATE_KINDS[kind].basis === "real"];
  if (isOnRealCurve && isOutside(day.real.points, years))
    return [{ code: "extrapolated-real", name: kindName(market, "real"), years, nearest: nearestRealTerm(day, years) }];
  if (isOnRealCurve && !extrapolated) return [];
  const [first, last] = [itemAt(day.nominal.points, 0), itemAt(day.nominal.points, -1)];
  const fixing = used.find((point) => point === day.nominal.anchor)?.evidence;
  const shortEnd = {
    shortest: { years: first.years, value: first.evidence.value },
    overnight: fixing && { title: market.overnight?.title, value: fixing.value, date: fixing.date },
  };
  const warnings: Warning[] = [];
  if (start + years > last.years + SAME_TERM) warnings.push({ code: "extrapolated-long", date, longest: last.years });
  if (extrapolated && (start > 0 ? start : years) < first.years - SAME_TERM)
    warnings.push({ code: "extrapolated-short", date, ...shortEnd });
  else if (needsCoupons(market, kind) && first.years > 1) warnings.push({ code: "curve-starts-late", ...shortEnd });
  return warnings;
}

export function evidenceWarnings(inputs: readonly Evidence[]): Warning[] {
  const revised = inputs.flatMap(({ series, date, value, revisedFrom, retrievedAt }): Warning[] =>
    revisedFrom === null ? [] : [{ code: "revised", series, date, value, revisedFrom, retrievedAt }],
  );
  return [...jumpWarnings(inputs), ...revised];
}

export function caveatsOf({ caveat, realCaveat }: Market, kind: RateKind): Warning[] {
  return warningsFrom({ "market-caveat": [caveat, RATE_KINDS[kind].basis === "real" && realCaveat] });
}

export function rateWarnings(day: CurveDay, spec: RateSpec, computed: ComputedRate): Warning[] {
  return [
    ...rangeWarnings(day, spec, computed),
    ...evidenceWarnings(computed.used.map(({ evidence }) => evidence)),
    ...caveatsOf(day.market, spec.kind),
  ];
}
