import { annuity, type Discount, impliedPar } from "@/lib/finance/discount-curve";
import { payerSwapValue, shifted, type Swap } from "@/lib/finance/swaps";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface SwapInputs extends Omit<Swap, "fixedRate"> {
  readonly fixed: Percent;
  readonly side: "pay" | "receive";
  readonly discount: Discount;
  readonly isOis: boolean;
}

export type SwapFigures = Computed<"parRate" | "value" | "dv01" | "annuity">;

/** With every continuous zero rate moved by so many basis points. */
export function valueShifted(swap: SwapInputs, basisPoints: number): number {
  const discount = shifted(swap.discount, fromPercent(basisPoints / 100));
  return (swap.side === "pay" ? 1 : -1) * payerSwapValue({ ...swap, fixedRate: fromPercent(swap.fixed) }, discount);
}

export function compute(swap: SwapInputs): SwapFigures {
  const { discount, years, paymentsPerYear, notional, fixed, side } = swap;
  const parRate = toPercent(impliedPar(discount, years, paymentsPerYear));
  const factor = annuity(discount, years, paymentsPerYear);
  const value = (side === "pay" ? 1 : -1) * notional * factor * fromPercent(parRate - fixed);
  return { results: { parRate, value, dv01: (valueShifted(swap, 1) - valueShifted(swap, -1)) / 2, annuity: factor } };
}
