import { costOfEquity, economicValueAdded, weightedCostOfCapital } from "@/lib/finance/capital";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface CapitalInputs {
  readonly riskFree: Percent;
  /** The government's default spread, where the rate is its yield less that. */
  readonly spreadTakenOff: Percent;
  readonly beta: number;
  readonly equityPremium: Percent;
  readonly countryPremium: Percent;
  readonly costOfDebt: Percent;
  readonly taxRate: Percent;
  readonly debtWeight: Percent;
  readonly operatingProfit: number;
  readonly capital: number;
}

export type CapitalFigures = Computed<"costOfEquity" | "wacc" | "eva" | "riskFree">;

export function compute({ riskFree, beta, equityPremium, countryPremium, ...firm }: CapitalInputs): CapitalFigures {
  const [tax, weight] = [fromPercent(firm.taxRate), fromPercent(firm.debtWeight)];
  const equity = costOfEquity(fromPercent(riskFree), beta, fromPercent(equityPremium), fromPercent(countryPremium));
  const wacc = toPercent(weightedCostOfCapital(equity, fromPercent(firm.costOfDebt), tax, weight));
  const eva = economicValueAdded(firm.operatingProfit, tax, firm.capital, fromPercent(wacc));
  return { results: { costOfEquity: toPercent(equity), wacc, eva, riskFree } };
}
