import type { ChartLine } from "@/lib/charts/chart-spec";
import { numberChart, sampled } from "@/lib/charts/line-charts";
import { remainderOf } from "@/lib/finance/rounding";
import { formatExact, formatList, formatOperand } from "@/lib/text/format";
import type { Presentation, PresentContext } from "../calculator";
import { compute, type LeaseOrBuyFigures, type LeaseOrBuyInputs } from "./compute";

const DECIDING = {
  price: "price",
  payment: "payment",
  resaleValue: "resale value",
  spread: "spread",
  taxRate: "tax rate",
};

export function present(
  { results, parts, ...terms }: LeaseOrBuyInputs & LeaseOrBuyFigures,
  { money, inputs, decimals }: PresentContext,
): Presentation {
  const [{ leaseCost, buyCost, breakEvenPayment }, { payment, riskFree, spread }] = [results, terms];
  const costOfOne = `(1 − ${formatOperand(terms.taxRate)}) × ${formatExact(parts.annuityDueAfterTax)}`;
  const [low, high] = [Math.min(payment, breakEvenPayment) * 0.8, Math.max(payment, breakEvenPayment, 1) * 1.2];
  const lines: ChartLine[] = [
    {
      label: "Leasing",
      tone: "plum",
      points: sampled(low, high, (at) => compute({ ...terms, payment: at }).results.leaseCost, 10),
    },
    { label: "Buying", tone: "slate", points: sampled(low, high, () => buyCost, 10) },
  ];
  const [x, y] = [{ label: "Monthly payment" }, { label: "In today's money", decimals: 0 }];
  const untyped = Object.entries(DECIDING).flatMap(([field, name]) =>
    inputs[field]?.origin === "assumption" ? name : [],
  );
  return {
    verdict:
      untyped.length > 0
        ? `These figures are an example. Type your own ${formatList(untyped)} to see which is cheaper.`
        : `${leaseCost < buyCost ? "Leasing" : "Buying"} is cheaper by ${money(Math.abs(remainderOf(buyCost, [leaseCost], 0)), 0)} in today's money${breakEvenPayment > 0 ? `; the two cost the same at ${money(breakEvenPayment)} a month` : ""}.`,
    statesAssumptions: true,
    notes: [
      terms.rateBasis === "effective" &&
        "The rate here is an effective annual one. Auditors divide the rate by twelve instead, so the liability in the accounts differs a little.",
    ],
    workings: {
      "Borrowing rate": `${formatOperand(riskFree)} + ${formatOperand(spread)} = ${formatOperand(results.borrowingRate)}`,
      [`Lease liability: the payment × the worth of 1 a month for ${terms.months} months at that rate`]: `${money(payment)} × ${formatExact(parts.annuityDue)} = ${money(results.leaseLiability)}`,
      "Leasing, with payments and rate both after tax": `${money(payment)} × ${costOfOne} = ${money(leaseCost)}`,
      "Buying: the price, less today's worth of the resale and of tax relief on straight-line depreciation": `${money(terms.price)} − ${money(parts.resaleToday)} − ${money(-remainderOf(buyCost, [terms.price, -parts.resaleToday], decimals))} = ${money(buyCost)}`,
      "Break-even payment": `${money(buyCost)} / (${costOfOne}) = ${money(breakEvenPayment)}`,
    },
    charts: [
      numberChart("Cost against the monthly payment", x, y, lines, [{ x: payment, y: leaseCost, label: "Your lease" }]),
    ],
  };
}
