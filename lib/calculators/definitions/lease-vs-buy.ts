import { compareLease } from "@/lib/finance/leases";
import { fromPercent, withoutNoise } from "@/lib/finance/units";
import { invalid } from "@/lib/refusal";
import { formatExact, formatNumber, formatOperand } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { curveDateField, marketField, moneyField, percentField, termField } from "../fields";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const BORROWING = "Your cost of borrowing";

export const leaseVsBuy = defineCalculator({
  name: "lease-vs-buy",
  title: "Lease or buy",
  question: "Lease or buy?",
  summary:
    "What each choice costs in today's money after tax, and the lease liability at the rate for the lease's own term.",
  fields: {
    price: moneyField("Purchase price", { min: 0.01, initial: "50000", assumed: true }),
    payment: moneyField("Monthly payment, in advance", { initial: "750", assumed: true }),
    term: termField("Lease term", "5y", ["2y", "3y", "5y", "10y"]),
    resaleValue: moneyField("Resale value at the end", { initial: "15000", assumed: true }),
    taxRate: percentField("Tax rate", {
      min: 0,
      max: 99,
      initial: "21",
      assumed: true,
      help: "0 if you cannot deduct the payments or depreciation.",
    }),
    market: marketField(),
    date: curveDateField,
    rate: percentField("Risk-free rate, annual", { group: BORROWING, max: 100 }),
    spread: percentField("Your spread over it", { group: BORROWING, min: 0, max: 100, initial: "2", assumed: true }),
  },
  results: {
    leaseCost: { label: "Cost of leasing", lead: true, decimals: 0 },
    buyCost: { label: "Cost of buying", lead: true, decimals: 0 },
    breakEvenPayment: { label: "Break-even payment" },
    leaseLiability: { label: "Lease liability", help: "With the first payment." },
    borrowingRate: percentResult("Borrowing rate"),
  },
  reach: {
    price: ["buyCost", "breakEvenPayment"],
    resaleValue: ["buyCost", "breakEvenPayment"],
    payment: ["leaseCost", "leaseLiability"],
    taxRate: ["leaseCost", "buyCost", "breakEvenPayment"],
  },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const term = form.value("term");
    const months = Math.round(setting.years(term) * 12);
    if (months < 1) throw invalid("A lease runs for at least a month.", "term");
    const [price, payment, resaleValue, tax] = [
      form.value("price"),
      form.value("payment"),
      form.value("resaleValue"),
      form.value("taxRate"),
    ];
    const [riskFree, spread] = [
      form.fill("rate", () => setting.rate(term, { compounding: "annual" })),
      form.value("spread"),
    ];
    const borrowing = withoutNoise(riskFree + spread);
    const terms = {
      price,
      resaleValue,
      payment,
      months,
      borrowingRate: fromPercent(borrowing),
      taxRate: fromPercent(tax),
    };
    const {
      leaseCost,
      buyCost,
      breakEvenPayment,
      liability,
      annuityDue,
      annuityDueAfterTax,
      resaleToday,
      depreciationRelief,
    } = compareLease(terms);
    const money = formatNumber;
    const costOfOne = `(1 − ${formatOperand(tax)}) × ${formatExact(annuityDueAfterTax)}`;
    const [low, high] = [Math.min(payment, breakEvenPayment) * 0.8, Math.max(payment, breakEvenPayment, 1) * 1.2];
    return {
      results: { leaseCost, buyCost, breakEvenPayment, leaseLiability: liability, borrowingRate: borrowing },
      verdict: `${leaseCost < buyCost ? "Leasing" : "Buying"} is cheaper by ${money(Math.abs(buyCost - leaseCost), 0)} in today's money. Leasing wins at any payment under ${money(breakEvenPayment)}.`,
      workings: [
        {
          label: "Borrowing rate",
          formula: `${formatOperand(riskFree)} + ${formatOperand(spread)} = ${formatOperand(borrowing)}`,
        },
        {
          label: `Lease liability: the payment × the worth of 1 a month for ${months} months at that rate`,
          formula: `${money(payment)} × ${formatExact(annuityDue)} = ${money(liability)}`,
        },
        {
          label: "Leasing, with payments and rate both after tax",
          formula: `${money(payment)} × ${costOfOne} = ${money(leaseCost)}`,
        },
        {
          label: "Buying: the price, less today's worth of the resale and of tax relief on straight-line depreciation",
          formula: `${money(price)} − ${money(resaleToday)} − ${money(depreciationRelief)} = ${money(buyCost)}`,
        },
        { label: "Break-even payment", formula: `${money(buyCost)} / (${costOfOne}) = ${money(breakEvenPayment)}` },
      ],
      charts: [
        {
          title: "Cost against the monthly payment",
          x: { kind: "number", label: "Monthly payment" },
          y: { label: "In today's money", decimals: 0 },
          lines: [
            {
              label: "Leasing",
              tone: "plum",
              points: sampled(low, high, (at) => compareLease({ ...terms, payment: at }).leaseCost, 10),
            },
            { label: "Buying", tone: "slate", points: sampled(low, high, () => buyCost, 10) },
          ],
          marks: [{ x: payment, y: leaseCost, label: "Your lease" }],
        },
      ],
    };
  },
});
