import { compoundAnnualRate } from "./inflation";
import { DAYS_PER_YEAR } from "./terms";
import { type Rate, rate } from "./units";

/** What cash earns in so many days at a bill's yield, which is simple interest. */
export function cashReturn(billYield: Rate, days: number): Rate {
  return rate((billYield * days) / DAYS_PER_YEAR);
}

/** Damodaran's: a par bond with annual coupons, held for a year and then priced with its whole term still to run. */
export function constantMaturityReturn(bought: Rate, sold: Rate, years: number): Rate {
  const discount = (1 + sold) ** -years;
  const annuity = sold === 0 ? years : (1 - discount) / sold;
  return rate(bought + bought * annuity + discount - 1);
}

/** What 1 grows to over successive periods. */
export function growthOver(returns: readonly Rate[]): number {
  return returns.reduce<number>((growth, each) => growth * (1 + each), 1);
}

/** The steady yearly return that grows as much as these do. */
export function annualisedReturn(returns: readonly Rate[], periodsPerYear: number): Rate {
  return compoundAnnualRate(1, growthOver(returns), returns.length / periodsPerYear);
}
