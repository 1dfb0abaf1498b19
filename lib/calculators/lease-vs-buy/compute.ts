import { compareLease } from "@/lib/finance/leases";
import { fromPercent, withoutNoise } from "@/lib/finance/units";
import { invalid } from "@/lib/core/refusal";
import { computing } from "../calculator";
import { assuming, folded, MARKET_AND_DATE, moneyField, percentField, termField } from "../form/fields";
import { curveRate, type MarketDay } from "../market/rates";

export const fields = {
  price: moneyField("Purchase price", { min: 0.01, ...assuming(50000) }),
  payment: moneyField("Monthly payment, in advance", assuming(750)),
  term: termField("Lease term", "5y", ["2y", "3y", "5y", "10y"]),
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

export const compute = computing(fields, (form, day: MarketDay) => {
  const term = form.value("term");
  const months = Math.round(form.yearsOf(term, day) * 12);
  if (months < 1) throw invalid("A lease runs for at least a month.", "term");
  const { taxRate, ...money } = form.values("price", "payment", "resaleValue", "taxRate");
  const [riskFree, spread] = [
    form.fill("rate", () => curveRate(day, term, { compounding: "annual" })),
    form.value("spread"),
  ];
  const borrowingRate = withoutNoise(riskFree + spread);
  const terms = { ...money, months, borrowingRate: fromPercent(borrowingRate), taxRate: fromPercent(taxRate) };
  const { leaseCost, buyCost, breakEvenPayment, liability, ...parts } = compareLease(terms);
  return {
    results: { leaseCost, buyCost, breakEvenPayment, leaseLiability: liability, borrowingRate },
    terms,
    parts,
    riskFree,
    spread,
  };
});
export type Figures = ReturnType<typeof compute>;
