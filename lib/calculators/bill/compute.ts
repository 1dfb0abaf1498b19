import { invalid } from "@/lib/core/refusal";
import { billDiscount, billPrice, daysInBillYear, investmentRate } from "@/lib/finance/bills";
import type { Day } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface BillInputs {
  readonly quote: { readonly discount: Percent } | { readonly price: number };
  readonly days: number;
  /** It decides whether the year has a leap day. */
  readonly settlement?: Day;
}

export type BillFigures = Computed<"price" | "discount" | "investmentRate" | "apy"> & { readonly year: number };

export function compute({ quote, days, settlement }: BillInputs): BillFigures {
  const price = "price" in quote ? quote.price : billPrice(fromPercent(quote.discount), days);
  if (price <= 0) throw invalid("At this discount the bill would cost nothing.", "discount");
  const discount = "discount" in quote ? quote.discount : toPercent(billDiscount(price, days));
  const year = settlement ? daysInBillYear(settlement) : DAYS_PER_YEAR;
  const apy = toPercent(compoundAnnualRate(price, 100, days / DAYS_PER_YEAR));
  return { results: { price, discount, investmentRate: toPercent(investmentRate(price, days, year)), apy }, year };
}
