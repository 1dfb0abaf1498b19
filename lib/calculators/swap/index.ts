import { formatYears } from "@/lib/text/format";
import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "swap",
  title: "Interest rate swap",
  question: "What is the fair fixed rate?",
  summary:
    "The fixed rate at which a new swap is worth nothing to either side, and the value of one struck at another rate.",
  audience: "Markets",
  keywords: ["irs", "ois"],
  fields,
  results: {
    parRate: percentResult("Fair fixed rate", { lead: true, decimals: 4 }),
    value: moneyResult("Value to you", { lead: true, decimals: 0 }),
    dv01: moneyResult("DV01", { help: "Your gain if every continuous zero rate rises 1 bp." }),
    annuity: { label: "Annuity factor", decimals: 6 },
  },
  affects: { notional: ["value", "dv01"] },
  needsCurve: true,
  load: chosenDay,
  resolve,
  compute,
  present,
  marketFigure: { result: "parRate", label: ({ years }) => `for ${formatYears(years)}` },
});
