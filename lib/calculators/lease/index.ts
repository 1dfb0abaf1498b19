import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { daysUpToToday } from "../market/day";
import { compute } from "./compute";
import { isLevelMonthly, levelMonthlyPayment } from "./level-rent";
import { present, warn } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "lease",
  title: "Lease accounting",
  question: "What do I book for this lease?",
  summary:
    "The liability, the right-of-use asset and their schedule under ASC 842 or IFRS 16, at the rate of the lease's own start date.",
  audience: "Accounting",
  keywords: ["lease", "asc 842", "ifrs 16", "right of use", "rent"],
  fields,
  results: {
    liability: moneyResult("Lease liability", { lead: true }),
    asset: moneyResult("Right-of-use asset", { lead: true }),
    liabilityAsOf: moneyResult("Liability at the reporting date"),
    currentLiability: moneyResult("Of which current", { help: "Its fall in the next twelve months." }),
    assetAsOf: moneyResult("Asset at the reporting date"),
    remainingMonths: { label: "Term that remains", suffix: " months", decimals: 1 },
    presentValue: moneyResult("Present value of all payments"),
    firstYearInterest: moneyResult("Interest, first year"),
    firstYearCost: moneyResult("Cost, first year", { help: "Interest included." }),
    discountRate: percentResult("Discount rate", { decimals: 4 }),
  },
  affects: {
    payment: [
      "liability",
      "asset",
      "presentValue",
      "firstYearInterest",
      "firstYearCost",
      "liabilityAsOf",
      "currentLiability",
      "assetAsOf",
    ],
  },
  load(reader, form) {
    const date = form.given("date");
    const day = reader.day(form.value("market"), daysUpToToday(reader, form));
    return { day, start: date ?? day.valuationDay };
  },
  resolve,
  compute,
  warn,
  present,
  hasModel: true,
  seeAlso: [
    {
      path: "/calculators/lease-vs-buy",
      text: "Lease or buy?",
      carries: (lease, own) => ({
        payment: own("payment") && (isLevelMonthly(lease) ? lease.payment : levelMonthlyPayment(lease)),
        term: `${lease.months}m`,
        rate: own("rate"),
        spread: own("rate") === undefined ? own("spread") : lease.spread,
        rateBasis: lease.rateBasis,
      }),
      remark: (lease) => !isLevelMonthly(lease) && "Lease or buy takes a level monthly rent of the same worth.",
    },
  ],
});
