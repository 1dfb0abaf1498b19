import { itemAt } from "@/lib/core/arrays";
import { type OrMissing, orMissing } from "@/lib/core/refusal";
import { type Day, earlierOf } from "@/lib/finance/days";
import type { Discount } from "@/lib/finance/discount-curve";
import { yearsBetween } from "@/lib/finance/terms";
import { isLoneJump, type Warning } from "@/lib/warnings/warning";
import type { MarketDay, MarketReader } from "../market/day";
import { discountCurve } from "../market/rates";
import type { Hindsight, Rung } from "./compute";

export type LoadedHindsight = OrMissing<Hindsight & { readonly warnings: readonly Warning[] }>;

/** Reads the curve of each maturity that has passed. Nothing where no day has. */
export function loadHindsight(
  reader: MarketReader,
  { quotes: { market }, valuationDay }: MarketDay,
  rungs: readonly Pick<Rung, "years" | "maturity">[],
  newest: Day,
): LoadedHindsight | undefined {
  if (newest <= valuationDay) return undefined;
  const [step, last] = [itemAt(rungs, 0).years, itemAt(rungs, -1)];
  const until = earlierOf(last.maturity, newest);
  const warnings: Warning[] = [];
  function curveOn(day: Day, longest: number): Discount {
    const curve = discountCurve(reader.otherDay(market, day), Math.min(step, longest), longest);
    warnings.push(...curve.warnings.filter(isLoneJump));
    return curve.value;
  }
  return orMissing(() => {
    const matured = rungs.slice(0, -1).filter(({ maturity }) => maturity <= until);
    const reinvestments = matured.map(({ maturity, years }) => {
      const discount = curveOn(maturity, last.years - years);
      return { inStep: 1 / discount(step), byEnd: 1 / discount(last.years - years) };
    });
    const hasEnded = until === last.maturity;
    const discount = hasEnded ? undefined : curveOn(until, yearsBetween(until, last.maturity));
    const discounts = rungs.map(({ maturity }) =>
      discount && maturity > until ? discount(yearsBetween(until, maturity)) : 1,
    );
    const years = hasEnded ? last.years : yearsBetween(valuationDay, until);
    return { until, years, reinvestments, discounts, warnings };
  });
}
