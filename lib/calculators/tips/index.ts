import { US_PRICE_INDEX } from "@/lib/catalog/price-index";
import { countWhile } from "@/lib/lists";
import { defineCalculator, percentResult } from "../calculator";
import { compute, fields } from "./compute";
import { present } from "./present";

/** A base of a year before reaches this far back, with a month to spare. */
const MONTHS_NEEDED = 18;

export const tips = defineCalculator({
  name: "tips",
  title: "TIPS and I bonds",
  question: "TIPS, a nominal note or an I bond?",
  summary:
    "How inflation has adjusted a TIPS's principal, which bond wins at each rate of inflation, and what an I bond pays.",
  audience: "Savers",
  keywords: ["index ratio", "reference cpi"],
  fields,
  results: {
    breakeven: percentResult("Breakeven inflation", { lead: true }),
    indexRatio: { label: "Index ratio", decimals: 5, lead: true, help: "Multiplies the principal." },
    referenceCpi: { label: "Reference CPI", decimals: 5 },
    compositeRate: percentResult("I bond composite rate"),
  },
  reach: { baseCpi: ["indexRatio"], fixedRate: ["compositeRate"] },
  fill(ask, form) {
    // The index is known up to two months ahead, and the curves are not.
    const date = form.given("date");
    const day = ask.day("us", date && date <= ask.today ? date : undefined);
    const levels = ask.priceLevels(US_PRICE_INDEX);
    const upTo = countWhile(levels, (level) => level.date <= (date ?? day.valuationDay));
    return { day, levels: levels.slice(Math.max(0, upTo - MONTHS_NEEDED), upTo + 1) };
  },
  compute,
  present,
});
