import { defineCalculator, percentResult } from "../calculator";
import { askedDays } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "after-tax",
  title: "After-tax yield",
  question: "Treasury, CD, I bond or municipal bond?",
  summary:
    "Treasuries and I bonds escape state tax, municipal bonds escape federal tax, and deposits escape neither. This ranks what each leaves you.",
  audience: "Savers",
  keywords: ["cd", "muni", "municipal", "tax"],
  fields,
  results: {
    breakEvenApy: percentResult("APY that a CD must beat", { lead: true, help: "To leave more than the Treasury." }),
    taxEquivalentYield: percentResult("Tax-equivalent yield", {
      lead: true,
      help: "The same, compounded twice a year.",
    }),
    treasuryAfterTax: percentResult("Treasury after tax"),
    cdAfterTax: percentResult("CD after tax"),
    iBondAfterTax: percentResult("I bond after tax"),
    muniAfterTax: percentResult("Municipal after tax"),
  },
  affects: {
    amount: [],
    cdYield: ["cdAfterTax"],
    muniYield: ["muniAfterTax"],
    iBondYield: ["iBondAfterTax"],
    federalTax: ["taxEquivalentYield", "treasuryAfterTax", "cdAfterTax", "iBondAfterTax", "breakEvenApy"],
    stateTax: ["taxEquivalentYield", "cdAfterTax", "muniAfterTax", "breakEvenApy"],
  },
  load(reader, form) {
    const day = reader.day("us", askedDays(form));
    return { day, bills: reader.bills(day), iBonds: reader.iBondRates().announced };
  },
  resolve,
  compute,
  warn,
  present,
  hasModel: true,
  seeAlso: [
    {
      path: "/calculators/i-bond",
      text: "Own an I bond? See what it is worth.",
      carries: (_, own) => ({ amount: own("amount") }),
    },
  ],
});
