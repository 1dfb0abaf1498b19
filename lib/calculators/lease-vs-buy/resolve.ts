import { invalid } from "@/lib/core/refusal";
import * as field from "../form/fields";
import type { Form } from "../form/form";
import type { MarketDay } from "../market/day";
import { leaseRate, RATE_BASES } from "../market/lease-rate";
import type { LeaseOrBuyInputs } from "./compute";

export const fields = {
  price: field.money("Purchase price", { min: 0.01, ...field.assuming(50000) }),
  payment: field.money("Monthly payment, in advance", field.assuming(750)),
  term: field.term("Lease term", "5y"),
  resaleValue: field.money("Resale value at the end", field.assuming(15000)),
  ...field.MARKET_AND_DATES,
  ...field.folded("Borrowing", {
    spread: field.percent("Your spread over it", { min: 0, max: 100, brief: "spread", ...field.assuming(2) }),
    rate: field.percent("Risk-free rate, annual", { max: 100, brief: "rate" }),
    rateBasis: field.choice("A month's rate", RATE_BASES, { initial: "effective", isHidden: true }),
  }),
  ...field.folded("Tax", {
    taxRate: field.percent("Tax rate", {
      min: 0,
      max: 99,
      ...field.assuming(21),
      help: "0 if you cannot deduct the payments or depreciation.",
    }),
  }),
};

export function resolve(form: Form<typeof fields>, day: MarketDay): LeaseOrBuyInputs {
  const term = form.value("term");
  const months = Math.round(form.yearsOf(term, day) * 12);
  if (months < 1) throw invalid("A lease runs for at least a month.", "term");
  const terms = form.values("price", "payment", "resaleValue", "taxRate", "spread", "rateBasis");
  return { ...terms, months, riskFree: form.fill("rate", () => leaseRate(day, term, terms.rateBasis)) };
}
