import { US_PRICE_INDEX } from "@/lib/catalog/price-index";
import { partitionPoint } from "@/lib/core/arrays";
import { iBondPeriodOf } from "@/lib/finance/i-bonds";
import { defineCalculator, percentResult } from "../calculator";
import { daysUpToToday } from "../market/day";
import { compute } from "./compute";
import { fields } from "./fields";
import { present, warn } from "./present";
import { resolve } from "./resolve";

/** A base of a year before reaches this far back, with a month to spare. */
const MONTHS_NEEDED = 18;

const OF_THE_BOND = ["indexRatio", "price", "adjustedPrice", "accrued", "total"] as const;

export default defineCalculator({
  name: "tips",
  title: "TIPS",
  question: "What does this TIPS cost?",
  summary:
    "One inflation-protected bond's index ratio and invoice, and the inflation at which it beats a nominal note.",
  audience: "Savers",
  keywords: ["index ratio", "reference cpi", "cusip"],
  fields,
  results: {
    total: { label: "Invoice, per 100", decimals: 4, lead: true },
    breakeven: percentResult("Breakeven", { lead: true, tone: "inflation" }),
    indexRatio: { label: "Index ratio", decimals: 5, help: "Multiplies the principal." },
    referenceCpi: { label: "Reference CPI", decimals: 5 },
    realYield: percentResult("Real yield", { decimals: 4 }),
    price: { label: "Real price", decimals: 6 },
    adjustedPrice: { label: "Adjusted price", decimals: 6 },
    accrued: { label: "Accrued interest, adjusted", decimals: 6 },
    compositeRate: percentResult("I bond composite rate", { isHidden: true }),
  },
  affects: { baseCpi: OF_THE_BOND, cusip: OF_THE_BOND, fixedRate: ["compositeRate"] },
  seeAlso: [{ path: "/calculators/i-bond", text: "For a savings bond, use the I bond calculator." }],
  load(reader, form) {
    // The index is known up to two months ahead, and the curves are not.
    const date = form.given("date");
    const day = reader.day("us", daysUpToToday(reader, form));
    const levels = reader.priceLevels(US_PRICE_INDEX);
    const upTo = partitionPoint(levels, (level) => level.date <= (date ?? day.valuationDay));
    const { announced, credit } = reader.iBondRates();
    const iBond = announced[iBondPeriodOf(date ?? day.valuationDay)];
    return {
      day,
      levels: levels.slice(Math.max(0, upTo - MONTHS_NEEDED), upTo + 1),
      issues: reader.tipsIssues(),
      iBond: iBond && { ...iBond, credit },
    };
  },
  resolve,
  compute,
  warn,
  present,
});
