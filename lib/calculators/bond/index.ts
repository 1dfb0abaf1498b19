import { maturityOf } from "@/lib/finance/terms";
import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay, dayOfTrade } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "bond",
  title: "Note or bond",
  question: "What is this note worth?",
  summary:
    "The price from a yield or the yield from a price, with accrued interest and the risk from a change in rates.",
  audience: "Markets",
  keywords: ["note", "duration", "accrued", "price"],
  fields,
  results: {
    cleanPrice: { label: "Clean price", decimals: 6, lead: true },
    yield: percentResult("Yield", { decimals: 4, lead: true }),
    accrued: { label: "Accrued interest", decimals: 6 },
    dirtyPrice: { label: "Price with accrued", decimals: 6 },
    duration: { label: "Macaulay duration", suffix: " years" },
    modifiedDuration: { label: "Modified duration", help: "Percent lost per point of yield." },
    convexity: { label: "Convexity" },
    dv01: { label: "DV01 per 100", decimals: 4, help: "Lost per basis point." },
    value: moneyResult("Value of your holding", { help: "With accrued interest." }),
    cleanValue: moneyResult("Of which price"),
    accruedInterest: moneyResult("Of which accrued"),
    holdingDv01: moneyResult("DV01 of your holding"),
  },
  fromTerm: (term, day) => ({ maturity: maturityOf(term, day) }),
  load(reader, form) {
    return dayOfTrade(reader, chosenDay(reader, form), form.given("settlement"));
  },
  resolve,
  compute,
  warn,
  present,
  hasModel: true,
});
