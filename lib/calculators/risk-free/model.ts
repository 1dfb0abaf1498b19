import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { constant, type Inputs, type Model, step } from "../workbook/model";
import type { RiskFreeInputs } from "./compute";

export function model({ years, compounding }: RiskFreeInputs, inputs: Inputs): Model {
  const deflated = (growth: string): string => `${growth}/(1+in_inflation)-1`;
  const isDerived = (field: string): boolean => inputs[field]?.origin === "derived";
  return {
    derived: {
      defaultSpread: isDerived("defaultSpread") && inputs.cds !== undefined && "in_cds",
      liquidityPremium: isDerived("liquidityPremium") && "in_bidAsk/years",
    },
    constants: {
      years: constant("number", "Term, in years", years),
      timesAYear: constant("count", "Times a year that the yield compounds", PERIODS_PER_YEAR[compounding]),
    },
    steps: { yearlyGrowth: step("number", "What 1 grows to in a year", "(1+out_nominal/timesAYear)^timesAYear") },
    results: {
      nominal: "in_yield+in_countryPremium-in_defaultSpread-in_liquidityPremium",
      real: deflated("(1+out_nominal)"),
      effective: "out_nominal-in_inflation",
      inflationAdjustedYield: deflated("(1+in_yield)"),
      realAnnual: deflated("yearlyGrowth"),
      continuous: "LN(yearlyGrowth)",
      afterTaxReal: deflated("(1+out_nominal*(1-in_taxRate))"),
      futureValue: "in_amount*yearlyGrowth^years",
      realFutureValue: "out_futureValue/(1+in_inflation)^years",
    },
  };
}
