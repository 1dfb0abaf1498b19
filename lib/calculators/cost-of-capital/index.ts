import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "cost-of-capital",
  title: "Cost of capital",
  question: "What is my hurdle rate?",
  summary:
    "The cost of equity by the capital asset pricing model, its weighted average with debt (WACC), and whether profit covers it.",
  audience: "Valuation",
  keywords: ["wacc", "capm", "hurdle", "equity", "country risk", "damodaran"],
  fields,
  results: {
    wacc: percentResult("WACC", { lead: true }),
    costOfEquity: percentResult("Cost of equity", { lead: true }),
    riskFree: percentResult("Risk-free rate"),
    eva: moneyResult("Economic value added"),
  },
  affects: {
    beta: ["costOfEquity", "wacc", "eva"],
    equityPremium: ["costOfEquity", "wacc", "eva"],
    costOfDebt: ["wacc", "eva"],
    taxRate: ["wacc", "eva"],
    debtWeight: ["wacc", "eva"],
    operatingProfit: ["eva"],
    capital: ["eva"],
  },
  load: chosenDay,
  resolve,
  compute,
  present,
  hasModel: true,
  seeAlso: [
    {
      path: "/calculators/present-value",
      text: "Discount cash flows at this WACC.",
      carries: ({ results }, own) => ({ rate: results.wacc, price: own("capital") }),
    },
  ],
});
