import { optional } from "@/lib/core/refusal";
import { earlierOf } from "@/lib/finance/days";
import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay, marketOf } from "../market/day";
import { compute } from "./compute";
import { loadHindsight } from "./hindsight";
import { present } from "./present";
import { fields, type LadderData, maturitiesOf, resolve } from "./resolve";

export default defineCalculator({
  name: "ladder",
  title: "Bond ladder",
  question: "Lock, ladder or roll?",
  summary:
    "Equal sums in government bonds that mature one after another, against locking all in the longest, or rolling all in the shortest.",
  audience: "Savers",
  keywords: ["ladder", "roll", "lock", "reinvest"],
  needsCurve: true,
  fields,
  results: {
    yield: percentResult("Ladder's yield", { lead: true, decimals: 3, tone: "nominal" }),
    income: moneyResult("Income a year", { lead: true, decimals: 0 }),
    averageMaturity: { label: "Average maturity", suffix: " years" },
    rollBreakeven: percentResult("Rolling must beat", { help: "From the first maturity to the last." }),
  },
  affects: { amount: ["income"] },
  load(reader, form): LadderData {
    const day = chosenDay(reader, form);
    // The newest day has no hindsight, so there a change of rungs needs no request.
    if (day.isNewest || marketOf(day).frequency === "monthly") return { day, until: day.valuationDay };
    const [newest, asked] = [reader.otherDay(day.quotes.market, undefined).valuationDay, form.given("until")];
    const [until, rungs] = [earlierOf(newest, asked), optional(() => maturitiesOf(form, day))];
    return { day, until, hindsight: rungs && loadHindsight(reader, day, rungs, until) };
  },
  resolve,
  compute,
  present,
  hasModel: true,
  marketFigure: { result: "yield", label: ({ rungs }) => `on ${rungs.length} yearly rungs` },
});
