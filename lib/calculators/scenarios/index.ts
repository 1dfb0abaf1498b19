import { recordOf } from "@/lib/core/arrays";
import { defineCalculator, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute, REGIMES } from "./compute";
import { present } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "scenarios",
  title: "Scenarios",
  question: "What if the regime changes?",
  summary:
    "The rate to expect when the economy moves between three regimes by chance. Every figure in them is an assumption, not a forecast.",
  audience: "Valuation",
  keywords: ["regime", "what if"],
  fields,
  results: {
    nominal: percentResult("Expected nominal rate", { lead: true, tone: "nominal" }),
    real: percentResult("Expected real rate", { lead: true, tone: "real" }),
    nominalLow: percentResult("Nominal, lowest start"),
    nominalHigh: percentResult("Nominal, highest start"),
    realLow: percentResult("Real, lowest start"),
    realHigh: percentResult("Real, highest start"),
  },
  affects: {
    current: ["nominal", "real"],
    ...recordOf(
      REGIMES.map((regime) => `${regime}Inflation` as const),
      () => ["real", "realLow", "realHigh"] as const,
    ),
  },
  load: chosenDay,
  resolve,
  compute,
  present,
});
