import { invalid } from "@/lib/core/refusal";
import { afterTax, beforeTax } from "@/lib/finance/capital";
import { convertRate } from "@/lib/finance/compounding";
import { I_BOND_MONTHS } from "@/lib/finance/i-bonds";
import { SAME_TERM } from "@/lib/finance/quotes";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { formatPercent } from "@/lib/text/format";
import type { Computed } from "../calculator";

export interface AfterTaxInputs {
  /** The two bonds' yields compound twice a year, and the others' once. */
  readonly treasury: Percent;
  readonly muniYield: Percent;
  readonly cdYield: Percent;
  readonly iBond?: { readonly yield: Percent; readonly years: number };
  readonly federalTax: Percent;
  readonly stateTax: Percent;
  readonly isInState: boolean;
  readonly amount: number;
}

export interface AfterTaxFigures extends Computed<
  "taxEquivalentYield" | "breakEvenApy",
  `${"treasury" | "cd" | "muni" | "iBond"}AfterTax`
> {
  /** All compounded annually. */
  readonly investments: readonly {
    id: "treasury" | "cd" | "muni" | "iBond";
    before: Percent;
    tax: Percent;
    after: Percent;
  }[];
  readonly bothTaxes: Percent;
}

/** It cannot be cashed in its first year, and stops earning after thirty. */
export function fitsIBond(years: number): boolean {
  return years * 12 > I_BOND_MONTHS.locked - SAME_TERM && Math.floor(years * 12) <= I_BOND_MONTHS.maturity;
}

export function annual(semiannual: Percent): Percent {
  return toPercent(convertRate(fromPercent(semiannual), "semiannual", "annual"));
}

export function compute(inputs: AfterTaxInputs): AfterTaxFigures {
  const { treasury, cdYield, muniYield, iBond, federalTax, stateTax, isInState } = inputs;
  const bothTaxes = withoutNoise(federalTax + stateTax);
  if (bothTaxes >= 100)
    throw invalid(`The taxes sum to ${formatPercent(bothTaxes, 1)}. They must stay under 100%.`, "stateTax");
  const investments = (
    [
      { id: "treasury", before: annual(treasury), tax: federalTax },
      { id: "cd", before: cdYield, tax: bothTaxes },
      { id: "muni", before: annual(muniYield), tax: isInState ? 0 : stateTax },
      ...(iBond ? [{ id: "iBond", before: iBond.yield, tax: federalTax } as const] : []),
    ] as const
  ).map((each) => ({ ...each, after: toPercent(afterTax(fromPercent(each.before), fromPercent(each.tax))) }));
  const [treasuryAfterTax, cdAfterTax, muniAfterTax, iBondAfterTax] = investments.map(({ after }) => after);
  const equivalent = (before: Percent): Percent =>
    toPercent(beforeTax(afterTax(fromPercent(before), fromPercent(federalTax)), fromPercent(bothTaxes)));
  const [taxEquivalentYield, breakEvenApy] = [equivalent(treasury), equivalent(annual(treasury))];
  const results = { taxEquivalentYield, treasuryAfterTax, cdAfterTax, muniAfterTax, iBondAfterTax, breakEvenApy };
  return { results, investments, bothTaxes };
}
