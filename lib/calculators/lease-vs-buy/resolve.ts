import { invalid } from "@/lib/core/refusal";
import { assuming, folded, MARKET_AND_DATE, moneyField, percentField, termField } from "../form/fields";
import type { Form } from "../form/form";
import type { MarketDay } from "../market/day";
import { curveRate } from "../market/rates";
import type { LeaseOrBuyInputs } from "./compute";

export const fields = {
  price: moneyField("Purchase price", { min: 0.01, ...assuming(50000) }),
  payment: moneyField("Monthly payment, in advance", assuming(750)),
  term: termField("Lease term", "5y"),
  resaleValue: moneyField("Resale value at the end", assuming(15000)),
  ...MARKET_AND_DATE,
  ...folded("Borrowing", {
    spread: percentField("Your spread over it", { min: 0, max: 100, brief: "spread", ...assuming(2) }),
    rate: percentField("Risk-free rate, annual", { max: 100, brief: "rate" }),
  }),
  ...folded("Tax", {
    taxRate: percentField("Tax rate", {
      min: 0,
      max: 99,
      ...assuming(21),
      help: "0 if you cannot deduct the payments or depreciation.",
    }),
  }),
};

export function resolve(form: Form<typeof fields>, day: MarketDay): LeaseOrBuyInputs {
  const term = form.value("term");
  const months = Math.round(form.yearsOf(term, day) * 12);
  if (months < 1) throw invalid("A lease runs for at least a month.", "term");
  const terms = form.values("price", "payment", "resaleValue", "taxRate", "spread");
  return { ...terms, months, riskFree: form.fill("rate", () => curveRate(day, term, { compounding: "annual" })) };
}
