import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { EXAMPLE_FLOWS, fields, resolve } from "./resolve";

export default defineCalculator({
  name: "present-value",
  title: "Present value",
  question: "What are these cash flows worth?",
  summary: "Each flow is discounted at the zero rate for its own date, rather than all at one yield.",
  audience: "Valuation",
  keywords: ["npv", "dcf", "discount", "cash flows", "irr"],
  fields,
  presets: [
    {
      label: "A company (DCF)",
      values: { flows: EXAMPLE_FLOWS.company, spread: "4.5", terminalGrowth: "2" },
    },
    {
      label: "A pension liability",
      values: { flows: EXAMPLE_FLOWS.pension, spread: "0.8" },
    },
  ],
  results: {
    presentValue: moneyResult("Present value", { lead: true }),
    irr: percentResult("IRR", { lead: true, decimals: 3 }),
    netPresentValue: moneyResult("Less the price"),
    impliedSpread: percentResult("Spread that the price implies", { decimals: 3 }),
    flatRate: percentResult("Equivalent flat rate", { decimals: 3, help: "Compounded annually." }),
    duration: { label: "Modified duration", help: "Percent lost per point of rate." },
    up100: moneyResult("If rates rise 100 bp"),
    down100: moneyResult("If rates fall 100 bp"),
    terminalValue: moneyResult("Of which terminal value"),
    terminalShare: percentResult("Its share", { decimals: 1 }),
  },
  load: chosenDay,
  resolve,
  compute,
  warn,
  present,
  hasModel: true,
});
