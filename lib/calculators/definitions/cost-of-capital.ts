import { MARKETS } from "@/lib/catalog/markets";
import { costOfEquity, economicValueAdded, KROLL_FLOOR, krollRate, weightedCostOfCapital } from "@/lib/finance/capital";
import { termOfYears } from "@/lib/finance/terms";
import { fromPercent, type Percent, type Rate, toPercent, withoutNoise } from "@/lib/finance/units";
import { invalid } from "@/lib/refusal";
import { formatExact, formatNumber, formatOperand, formatPercent } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { choiceField, curveDateField, marketField, moneyField, numberField, percentField, shareField } from "../fields";
import type { Filled } from "../form";
import { MarketSetting } from "../market-fills";

const BASES = {
  "10y": "The 10-year yield",
  "20y": "The 20-year yield",
  kroll: `Kroll's rule: the 20-year, at least ${toPercent(KROLL_FLOOR)}%`,
};
const KROLL_RULE_SINCE = "2022-06-16";
const ASSUMED_CREDIT_SPREAD = 1.5;
const [EQUITY, DEBT, VALUE] = ["Equity", "Debt", "Value added"];

function riskFreeOn(setting: MarketSetting, basis: keyof typeof BASES): Filled<number> {
  if (basis === "kroll" && setting.market !== "us")
    throw invalid("Kroll's rule is for US dollars. Choose the 10-year or the 20-year.", "basis");
  // A bond yield, as valuers take it: never the euro area's continuous quote.
  const compounding = MARKETS[setting.market].compounding === "continuous" ? "annual" : undefined;
  const quoted = setting.rate(termOfYears(basis === "10y" ? 10 : 20), { compounding });
  if (basis !== "kroll") return { ...quoted, warnings: [...(quoted.warnings ?? []), ...setting.defaultRiskWarning()] };
  const tooEarly =
    setting.date && setting.date < KROLL_RULE_SINCE
      ? ["Kroll has used this rule only since June 2022. Its advice for earlier dates differed."]
      : [];
  return {
    ...quoted,
    value: toPercent(krollRate(fromPercent(quoted.value))),
    source: `Kroll's rule on ${formatPercent(quoted.value)} (${quoted.source})`,
    warnings: [...(quoted.warnings ?? []), ...tooEarly],
  };
}

export const costOfCapital = defineCalculator({
  name: "cost-of-capital",
  title: "Cost of capital",
  question: "What is my hurdle rate?",
  summary:
    "The cost of equity by the capital asset pricing model, its weighted average with debt (WACC), and whether profit covers it.",
  fields: {
    market: marketField(),
    date: curveDateField,
    basis: choiceField("Take the rate from", BASES, { initial: "10y" }),
    riskFree: percentField("Risk-free rate"),
    beta: numberField(
      "Beta",
      { min: -10, max: 10 },
      { group: EQUITY, initial: "1", assumed: true, help: "How strongly the shares move with the market." },
    ),
    equityPremium: percentField("Equity premium", { group: EQUITY, initial: "5", assumed: true }),
    countryPremium: percentField("Country premium", { group: EQUITY, initial: "0" }),
    costOfDebt: percentField("Cost of debt, before tax", { group: DEBT }),
    taxRate: shareField("Tax rate", { group: DEBT, initial: "21", assumed: true }),
    debtWeight: shareField("Debt's share of capital", { group: DEBT, initial: "30", assumed: true }),
    operatingProfit: moneyField("Operating profit, before tax", {
      group: VALUE,
      min: -1e15,
      initial: "150",
      assumed: true,
    }),
    capital: moneyField("Capital employed", { group: VALUE, initial: "1000", assumed: true }),
  },
  results: {
    wacc: percentResult("WACC", { lead: true }),
    costOfEquity: percentResult("Cost of equity", { lead: true }),
    riskFree: percentResult("Risk-free rate"),
    eva: { label: "Economic value added" },
  },
  reach: {
    beta: ["costOfEquity", "wacc", "eva"],
    equityPremium: ["costOfEquity", "wacc", "eva"],
    costOfDebt: ["wacc", "eva"],
    taxRate: ["wacc", "eva"],
    debtWeight: ["wacc", "eva"],
    operatingProfit: ["eva"],
    capital: ["eva"],
  },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const basis = form.value("basis");
    const riskFree = form.fill("riskFree", () => riskFreeOn(setting, basis));
    const [beta, premium, country] = [form.value("beta"), form.value("equityPremium"), form.value("countryPremium")];
    const debt = form.fill("costOfDebt", () => ({
      value: withoutNoise(riskFree + ASSUMED_CREDIT_SPREAD),
      origin: "assumption",
      source: `the risk-free rate + ${ASSUMED_CREDIT_SPREAD}`,
    }));
    const [tax, weight, profit, capital] = [
      form.value("taxRate"),
      form.value("debtWeight"),
      form.value("operatingProfit"),
      form.value("capital"),
    ];

    const equityAt = (shift: Percent, risk: number): Rate =>
      costOfEquity(fromPercent(riskFree + shift), risk, fromPercent(premium), fromPercent(country));
    const waccAt = (shift: Percent, risk: number): Rate =>
      weightedCostOfCapital(equityAt(shift, risk), fromPercent(debt + shift), fromPercent(tax), fromPercent(weight));
    const [equity, wacc] = [toPercent(equityAt(0, beta)), toPercent(waccAt(0, beta))];
    const eva = economicValueAdded(profit, fromPercent(tax), capital, fromPercent(wacc));
    const betas = [-0.4, -0.2, 0, 0.2, 0.4].map((step) => beta + step);
    const show = formatOperand;
    return {
      results: { costOfEquity: equity, wacc, eva, riskFree },
      verdict: `A project must earn more than ${formatPercent(wacc)} to add value. This profit ${eva >= 0 ? "covers" : "falls short of"} the cost of its capital by ${formatNumber(Math.abs(eva))}.`,
      workings: [
        {
          label: "Cost of equity",
          formula: `${show(riskFree)} + ${formatExact(beta)} × ${show(premium)} + ${show(country)} = ${show(equity)}`,
        },
        {
          label: "WACC",
          formula: `(1 − ${show(weight)}) × ${show(equity)} + ${show(weight)} × ${show(debt)} × (1 − ${show(tax)}) = ${show(wacc)}`,
        },
        {
          label: "Economic value added",
          formula: `${formatExact(profit)} × (1 − ${show(tax)}) − ${formatExact(capital)} × ${show(wacc)} = ${formatNumber(eva)}`,
        },
      ],
      tables: [
        {
          title: "WACC as the risk-free rate moves, and the cost of debt with it",
          columns: ["Risk-free rate", ...betas.map((risk) => `Beta ${formatExact(risk, 2)}`)],
          rows: [-1, -0.5, 0, 0.5, 1].map((shift) => [
            formatPercent(riskFree + shift),
            ...betas.map((risk) => formatPercent(toPercent(waccAt(shift, risk)))),
          ]),
        },
      ],
    };
  },
});
