import { range, sum } from "@/lib/core/arrays";
import { type Rate, rate } from "./units";

/** Whether an annual rate is divided among the periods, or is what they compound to. */
export type RateBasis = "nominal" | "effective";

export function ratePerPeriod(annual: Rate, perYear: number, basis: RateBasis): Rate {
  return rate(basis === "effective" ? (1 + annual) ** (1 / perYear) - 1 : annual / perYear);
}

/** What 1 at the start of each period is worth. */
export function annuityDue(periodRate: Rate, periods: number): number {
  return sum(range(0, periods - 1).map((period) => (1 + periodRate) ** -period));
}

export interface LeaseOrBuy {
  readonly price: number;
  readonly resaleValue: number;
  /** Due at the start of each month. */
  readonly payment: number;
  readonly months: number;
  /** Before tax. */
  readonly borrowingRate: Rate;
  readonly rateBasis: RateBasis;
  readonly taxRate: Rate;
}

export interface LeaseComparison {
  /** The payments at the borrowing rate before tax, as accounts carry them. */
  readonly liability: number;
  readonly leaseCost: number;
  readonly buyCost: number;
  readonly breakEvenPayment: number;
  /** What 1 a month in advance is worth, before and after tax. */
  readonly annuityDue: number;
  readonly annuityDueAfterTax: number;
  readonly resaleToday: number;
}

/** Both choices are discounted at the after-tax cost of borrowing. An owner depreciates on a straight line to the resale value. */
export function compareLease(terms: LeaseOrBuy): LeaseComparison {
  const { price, resaleValue, payment, months, borrowingRate, taxRate } = terms;
  const beforeTax = ratePerPeriod(borrowingRate, 12, terms.rateBasis);
  const afterTax = rate(beforeTax * (1 - taxRate));
  const [annuity, annuityDueAfterTax] = [annuityDue(beforeTax, months), annuityDue(afterTax, months)];
  const resaleToday = resaleValue / (1 + afterTax) ** months;
  const depreciationRelief = (((price - resaleValue) / months) * taxRate * annuityDueAfterTax) / (1 + afterTax);
  const buyCost = price - resaleToday - depreciationRelief;
  const costOfOne = (1 - taxRate) * annuityDueAfterTax;
  return {
    liability: payment * annuity,
    leaseCost: payment * costOfOne,
    buyCost,
    breakEvenPayment: buyCost / costOfOne,
    annuityDue: annuity,
    annuityDueAfterTax,
    resaleToday,
  };
}
