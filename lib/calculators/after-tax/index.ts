import { defineCalculator, percentResult } from "../calculator";
import { compute, fields } from "./compute";
import { present } from "./present";

export const afterTaxYield = defineCalculator({
  name: "after-tax",
  title: "After-tax yield",
  question: "Treasury, CD or municipal bond?",
  summary:
    "Treasuries escape state tax, municipal bonds escape federal tax, and deposits escape neither. This ranks what each leaves you.",
  audience: "Savers",
  keywords: ["cd", "muni", "municipal", "tax"],
  fields,
  results: {
    taxEquivalentYield: percentResult("Tax-equivalent yield", {
      lead: true,
      help: "What a fully taxed deposit must pay to match the Treasury, compounding alike.",
    }),
    treasuryAfterTax: percentResult("Treasury after tax"),
    cdAfterTax: percentResult("CD after tax"),
    muniAfterTax: percentResult("Municipal after tax"),
    breakEvenApy: percentResult("APY that a CD must beat"),
  },
  reach: {
    cdYield: ["cdAfterTax"],
    muniYield: ["muniAfterTax"],
    federalTax: ["taxEquivalentYield", "treasuryAfterTax", "cdAfterTax", "breakEvenApy"],
    stateTax: ["taxEquivalentYield", "cdAfterTax", "muniAfterTax", "breakEvenApy"],
  },
  fill(ask, form) {
    const day = ask.day("us", form.given("date"));
    return { day, bills: ask.bills(day) };
  },
  compute,
  present,
});
