import { type Rate, rate } from "./units";

/** Exact Fisher relation. Subtracting instead overstates the result by 38 bp at Brazil's 2022 rates. */
export function realRate(nominal: Rate, inflation: Rate): Rate {
  return rate((1 + nominal) / (1 + inflation) - 1);
}

/** The steady yearly rate that takes an index from one level to another. */
export function compoundAnnualRate(first: number, last: number, years: number): Rate {
  return rate((last / first) ** (1 / years) - 1);
}

/** Inflation priced for the five years that start five years from now. */
export function fiveYearForwardBreakeven(fiveYear: Rate, tenYear: Rate): Rate {
  return compoundAnnualRate((1 + fiveYear) ** 5, (1 + tenYear) ** 10, 5);
}
