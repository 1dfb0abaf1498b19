import { US_PRICE_INDEX } from "@/lib/catalog/price-index";
import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "inflation",
  title: "Inflation",
  question: "What is that money worth now?",
  summary: "US dollars of one month or year in the dollars of another, by the consumer price index.",
  audience: "Savers",
  keywords: ["cpi", "buying power"],
  fields,
  results: {
    value: moneyResult("Equivalent amount", { lead: true }),
    totalInflation: percentResult("Total inflation"),
    annualInflation: percentResult("Inflation a year"),
  },
  load: (reader) => reader.priceLevels(US_PRICE_INDEX),
  resolve,
  compute,
  warn,
  present,
});
