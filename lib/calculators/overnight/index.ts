import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { compute } from "./compute";
import { fields } from "./fields";
import { load } from "./load";
import { present } from "./present";
import { resolve } from "./resolve";

export default defineCalculator({
  name: "overnight",
  title: "Overnight loan interest",
  question: "Is the bank's SOFR invoice right?",
  summary:
    "An overnight rate compounded in arrears over an interest period, day by day, with the loan's lookback, floor and margin. It can project the days to come.",
  audience: "Accounting",
  keywords: ["arrears", "invoice", "loan", "floating"],
  fields,
  results: {
    rate: percentResult("Rate, before the margin", { lead: true, decimals: 5, tone: "nominal" }),
    interest: moneyResult("Interest, in all", { lead: true }),
    accruedInterest: moneyResult("Of which accrued"),
    projectedInterest: moneyResult("Of which projected"),
    allInRate: percentResult("Rate with the margin", { decimals: 5 }),
    days: { label: "Days", decimals: 0 },
  },
  affects: { principal: ["interest", "accruedInterest", "projectedInterest"] },
  load,
  resolve,
  compute,
  present,
  hasModel: true,
});
