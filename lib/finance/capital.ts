import { type Rate, rate } from "./units";

/** The capital asset pricing model, with a country premium that every company bears alike. */
export function costOfEquity(riskFree: Rate, beta: number, equityPremium: Rate, countryPremium: Rate): Rate {
  return rate(riskFree + beta * equityPremium + countryPremium);
}

export function afterTax(before: Rate, taxRate: Rate): Rate {
  return rate(before * (1 - taxRate));
}

/** What a fully taxed investment must pay to leave as much. */
export function beforeTax(after: Rate, taxRate: Rate): Rate {
  return rate(after / (1 - taxRate));
}

export function weightedCostOfCapital(equity: Rate, debt: Rate, taxRate: Rate, debtWeight: Rate): Rate {
  return rate((1 - debtWeight) * equity + debtWeight * afterTax(debt, taxRate));
}

export function economicValueAdded(
  operatingProfit: number,
  taxRate: Rate,
  capital: number,
  costOfCapital: Rate,
): number {
  return operatingProfit * (1 - taxRate) - capital * costOfCapital;
}

export const KROLL_FLOOR = rate(0.035);

/** Kroll's rule since June 2022. */
export function krollRate(twentyYear: Rate): Rate {
  return rate(Math.max(KROLL_FLOOR, twentyYear));
}
