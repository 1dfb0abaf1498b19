import { MARKETS } from "@/lib/catalog/markets";
import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { annuity, impliedPar } from "@/lib/finance/discount-curve";
import { payerSwapValue, shifted } from "@/lib/finance/swaps";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { formatNumber, formatOperand } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { choiceField, curveDateField, labelled, marketField, moneyField, percentField, termField } from "../fields";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

export const swap = defineCalculator({
  name: "swap",
  title: "Interest rate swap",
  question: "What is the fair fixed rate?",
  summary:
    "The fixed rate at which a new swap is worth nothing to either side, and the value of one struck at another rate.",
  fields: {
    term: termField("Term", "5y", ["2y", "5y", "10y", "30y"]),
    notional: moneyField("Notional", { initial: "1000000", assumed: true }),
    fixedRate: percentField("Fixed rate", { max: 100 }),
    side: choiceField("You", { pay: "Pay fixed", receive: "Receive fixed" }, { initial: "pay" }),
    frequency: choiceField("Fixed payments", labelled(["annual", "semiannual", "quarterly", "monthly"] as const)),
    market: marketField(),
    date: curveDateField,
  },
  results: {
    parRate: percentResult("Fair fixed rate", { lead: true, decimals: 4 }),
    value: { label: "Value to you", lead: true, decimals: 0 },
    dv01: { label: "DV01", help: "Your gain if every continuous zero rate rises 1 bp." },
    annuity: { label: "Annuity factor", decimals: 6 },
  },
  reach: { notional: ["value", "dv01"] },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const [years, notional, sign] = [
      setting.years(form.value("term")),
      form.value("notional"),
      form.value("side") === "pay" ? 1 : -1,
    ];
    const frequency = form.fill("frequency", () => ({
      value: MARKETS[setting.market].quotation.couponsPerYear === 2 ? "semiannual" : "annual",
      origin: "default",
    }));
    const paymentsPerYear = PERIODS_PER_YEAR[frequency];
    const curve = setting.discountCurve(Math.min(years, 1 / paymentsPerYear), years);
    const discount = form.use(curve);
    const parRate = toPercent(impliedPar(discount, years, paymentsPerYear));
    const fixed = form.fill("fixedRate", () => ({
      ...curve,
      value: parRate,
      source: `${setting.publisher}: the fair rate on its curve`,
    }));
    const valueAt = (basisPoints: number): number =>
      sign *
      payerSwapValue(
        { years, paymentsPerYear, notional, fixedRate: fromPercent(fixed) },
        shifted(discount, fromPercent(basisPoints / 100)),
      );
    const factor = annuity(discount, years, paymentsPerYear);
    const value = sign * notional * factor * fromPercent(parRate - fixed);
    const rates = sign > 0 ? [parRate, fixed] : [fixed, parRate];
    return {
      results: { parRate, value, dv01: (valueAt(1) - valueAt(-1)) / 2, annuity: factor },
      warnings: [
        "The government curve stands in for an overnight index swap (OIS) curve. A dealer's quote differs by the swap spread and its day count.",
        MARKETS[setting.market].bonds === "brazil" &&
          "Brazil's own swaps pay once, at the end, and count business days. This one pays along the way.",
      ],
      workings: [
        {
          label: "Annuity factor: each payment's part of a year × its discount factor, summed",
          formula: formatNumber(factor, 8),
        },
        {
          label: "Fair fixed rate, from the last discount factor",
          formula: `(1 − ${formatNumber(discount(years), 8)}) / ${formatNumber(factor, 8)} = ${formatOperand(parRate)}`,
        },
        {
          label: "DV01, from the values with every continuous zero rate 1 bp higher and lower",
          formula: `(${formatNumber(valueAt(1))} − (${formatNumber(valueAt(-1))})) / 2 = ${formatNumber((valueAt(1) - valueAt(-1)) / 2)}`,
        },
        {
          label: "Value to you",
          formula: `${formatNumber(notional, 0)} × (${rates.map(formatOperand).join(" − ")}) × ${formatNumber(factor, 8)} = ${formatNumber(value)}`,
        },
      ],
      charts: [
        {
          title: "Value as the whole curve moves",
          x: { kind: "number", label: "Change in rates", suffix: " bp" },
          y: { label: "Value to you", decimals: 0 },
          lines: [{ label: "Value", tone: "nominal", points: sampled(-200, 200, valueAt, 16) }],
          marks: [{ x: 0, y: value, label: "Now" }],
        },
      ],
    };
  },
});
