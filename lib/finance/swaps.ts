import { annuity, type Discount } from "./discount-curve";
import type { Rate } from "./units";

export interface Swap {
  readonly years: number;
  readonly paymentsPerYear: number;
  readonly fixedRate: Rate;
  readonly notional: number;
}

/** On one curve, the floating leg is worth the notional now less the notional at the end. */
export function payerSwapValue({ years, paymentsPerYear, fixedRate, notional }: Swap, discount: Discount): number {
  return notional * (1 - discount(years) - fixedRate * annuity(discount, years, paymentsPerYear));
}

/** The curve with every continuous zero rate moved by the same amount. */
export function shifted(discount: Discount, shift: Rate): Discount {
  return (years) => discount(years) * Math.exp(-shift * years);
}
