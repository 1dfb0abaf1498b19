import { compareLease, type LeaseComparison, type LeaseOrBuy } from "@/lib/finance/leases";
import { fromPercent, type Percent, withoutNoise } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface LeaseOrBuyInputs extends Omit<LeaseOrBuy, "borrowingRate" | "taxRate"> {
  readonly riskFree: Percent;
  readonly spread: Percent;
  readonly taxRate: Percent;
}

export interface LeaseOrBuyFigures extends Computed<
  "leaseCost" | "buyCost" | "breakEvenPayment" | "leaseLiability" | "borrowingRate"
> {
  readonly parts: LeaseComparison;
}

export function compute({ riskFree, spread, taxRate, ...terms }: LeaseOrBuyInputs): LeaseOrBuyFigures {
  const borrowingRate = withoutNoise(riskFree + spread);
  const parts = compareLease({ ...terms, borrowingRate: fromPercent(borrowingRate), taxRate: fromPercent(taxRate) });
  const { leaseCost, buyCost, breakEvenPayment, liability } = parts;
  return { results: { leaseCost, buyCost, breakEvenPayment, leaseLiability: liability, borrowingRate }, parts };
}
