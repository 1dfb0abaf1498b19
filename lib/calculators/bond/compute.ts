import { invalid } from "@/lib/core/refusal";
import type { Bond } from "@/lib/finance/bond-schedule";
import { type BondRisk, bondRisk, cleanPrice, yieldFromPrice } from "@/lib/finance/bonds";
import { fromPercent, type Percent, type Rate, roundTo, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface BondInputs {
  /** From `scheduleBond`. */
  readonly bond: Bond;
  readonly quote: { readonly yield: Percent } | { readonly price: number };
  /** Of a holding. */
  readonly face?: number;
  /** Those of an amount. */
  readonly decimals: number;
}

type PerHundred = "cleanPrice" | "yield" | "accrued" | "dirtyPrice" | keyof BondRisk;
type OfHolding = "value" | "cleanValue" | "accruedInterest" | "holdingDv01";
export type BondFigures = Computed<PerHundred, OfHolding>;

export function yieldAtPrice(bond: Bond, price: number): Rate {
  const found = yieldFromPrice(bond, price);
  if (found === undefined) throw invalid("No yield from −50% to 1,000% gives this price.", "price");
  return found;
}

/** Price and accrued interest are each paid in whole cents, so the value is their sum. */
function holdingOf(
  face: number,
  { cleanPrice: price, accrued, dv01 }: Record<PerHundred, number>,
  decimals: number,
): Record<OfHolding, number> {
  const amountOf = (perHundred: number): number => roundTo((perHundred * face) / 100, decimals);
  const [cleanValue, accruedInterest] = [amountOf(price), amountOf(accrued)];
  const value = roundTo(cleanValue + accruedInterest, decimals);
  return { value, cleanValue, accruedInterest, holdingDv01: (dv01 * face) / 100 };
}

export function compute({ bond, quote, face, decimals }: BondInputs): BondFigures {
  const ytm = "price" in quote ? yieldAtPrice(bond, quote.price) : fromPercent(quote.yield);
  const [price, { accrued }] = ["price" in quote ? quote.price : cleanPrice(bond, ytm), bond];
  if (!(price + accrued > 0)) throw invalid("At this yield the bond has no price.", "yield");
  const risk = bondRisk(bond, ytm);
  const results = { cleanPrice: price, yield: toPercent(ytm), accrued, dirtyPrice: price + accrued, ...risk };
  return { results: face === undefined ? results : { ...results, ...holdingOf(face, results, decimals) } };
}
