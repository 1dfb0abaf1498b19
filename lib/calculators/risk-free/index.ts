import { formatYears } from "@/lib/text/format";
import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "risk-free",
  title: "Risk-free rate",
  question: "What is my adjusted rate?",
  summary:
    "A government yield at your term, adjusted for country, default and liquidity risk, and then for inflation and tax.",
  audience: "Valuation",
  keywords: ["adjust", "fisher", "real rate"],
  fields,
  results: {
    nominal: percentResult("Nominal rate", { lead: true, tone: "nominal" }),
    real: percentResult("Expected real rate", { lead: true, tone: "real" }),
    effective: percentResult("Nominal less inflation", { help: "The usual shortcut." }),
    inflationAdjustedYield: percentResult("Real yield before adjustments"),
    realAnnual: percentResult("Real, compounded annually"),
    continuous: percentResult("Nominal, continuous"),
    afterTaxReal: percentResult("Real after tax"),
    futureValue: moneyResult("Amount at the end"),
    realFutureValue: moneyResult("In today's money"),
  },
  affects: { amount: ["futureValue", "realFutureValue"] },
  load(reader, form) {
    const day = chosenDay(reader, form);
    return { day, past: reader.inflation(day, form.given("inflationMonth")), model: reader.expectedInflation(day) };
  },
  resolve,
  compute,
  warn,
  present,
  hasModel: true,
  marketFigure: { result: "nominal", label: ({ years }) => `for ${formatYears(years)}` },
});
