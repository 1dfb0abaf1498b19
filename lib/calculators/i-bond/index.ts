import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { daysUpToToday } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "i-bond",
  title: "I bond",
  question: "What is my savings bond worth?",
  summary:
    "What a US Series I savings bond pays if it is cashed, and whether a new one, a TIPS or a bill would do better.",
  audience: "Savers",
  keywords: ["i bond", "ibond", "savings bond", "series i"],
  fields,
  results: {
    value: moneyResult("Value", { lead: true }),
    compositeRate: percentResult("Rate now", { lead: true, tone: "nominal" }),
    fixedRate: percentResult("Fixed rate, for life"),
    interest: moneyResult("Interest, if cashed"),
    penalty: moneyResult("Penalty"),
  },
  affects: { amount: ["value", "interest", "penalty"] },
  load(reader, form) {
    // Its rates are known months ahead, and the curves are not.
    return {
      rates: reader.iBondRates(),
      day: reader.day("us", daysUpToToday(reader, form)),
      today: reader.today,
    };
  },
  resolve,
  compute,
  warn,
  present,
  seeAlso: [
    {
      path: "/calculators/after-tax",
      text: "Buying one? Compare it with a bill and a CD, after tax.",
      carries: (_, own) => ({ amount: own("amount") }),
    },
  ],
});
