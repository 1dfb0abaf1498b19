import { addDays } from "@/lib/finance/days";
import { convertRate } from "@/lib/finance/compounding";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { defineCalculator, percentResult } from "../calculator";
import { askedDays, dayOfTrade } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "bill",
  title: "Treasury bill",
  question: "What does this T-bill yield?",
  summary: "A bill is quoted as a discount from its face value over a 360-day year, which understates what it earns.",
  audience: "Savers",
  keywords: ["t-bill", "tbill"],
  fields,
  results: {
    investmentRate: percentResult("Investment rate", {
      lead: true,
      decimals: 3,
      help: "Compare this with a note's yield.",
    }),
    apy: percentResult("Annual percentage yield", { lead: true, decimals: 3, help: "Compare this with a deposit's." }),
    price: { label: "Price per 100", decimals: 6 },
    discount: percentResult("Bank discount rate", { decimals: 3 }),
  },
  fromTerm(term) {
    if ("maturity" in term) return { maturity: term.maturity };
    // A bill's year is 52 weeks, so the 6-month bill has 182 days.
    const days = Math.round(term.years * (Number.isInteger(term.years * 4) ? 364 : DAYS_PER_YEAR));
    return term.years <= 1 ? { days: String(days) } : {};
  },
  load(reader, form) {
    const [asked, settlement] = [reader.day("us", askedDays(form)), form.given("settlement")];
    const day = dayOfTrade(reader, asked, settlement && addDays(settlement, -1));
    return { day, bills: reader.bills(day) };
  },
  resolve,
  compute,
  warn,
  present,
  marketFigure: { result: "investmentRate", label: ({ days }) => `for ${days} days` },
  seeAlso: [
    {
      path: "/calculators/after-tax",
      text: "Compare it with a CD and an I bond, after tax.",
      carries: ({ days, results }, own) => ({
        term: `${days}d`,
        // Left alone, that page finds the same auctioned bill, and names its source.
        treasuryYield:
          (own("discount") ?? own("price") ?? own("days") ?? own("maturity")) === undefined
            ? undefined
            : toPercent(convertRate(fromPercent(results.apy), "annual", "semiannual")),
      }),
    },
  ],
});
