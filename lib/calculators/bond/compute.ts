import { invalid } from "@/lib/core/refusal";
import type { Bond } from "@/lib/finance/bond-schedule";
import { type BondRisk, bondRisk, cleanPrice, yieldFromPrice } from "@/lib/finance/bonds";
import { fromPercent, type Percent, type Rate, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface BondInputs {
  /** From `scheduleBond`. */
  readonly bond: Bond;
  readonly quote: { readonly yield: Percent } | { readonly price: number };
}

export type BondFigures = Computed<"cleanPrice" | "yield" | "accrued" | "dirtyPrice" | keyof BondRisk>;

export function yieldAtPrice(bond: Bond, price: number): Rate {
  const found = yieldFromPrice(bond, price);
  if (found === undefined) throw invalid("No yield from −50% to 1,000% gives this price.", "price");
  return found;
}

export function compute({ bond, quote }: BondInputs): BondFigures {
  const ytm = "price" in quote ? yieldAtPrice(bond, quote.price) : fromPercent(quote.yield);
  const [price, { accrued }] = ["price" in quote ? quote.price : cleanPrice(bond, ytm), bond];
  if (!(price + accrued > 0)) throw invalid("At this yield the bond has no price.", "yield");
  const risk = bondRisk(bond, ytm);
  return { results: { cleanPrice: price, yield: toPercent(ytm), accrued, dirtyPrice: price + accrued, ...risk } };
}
