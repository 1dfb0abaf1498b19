import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "lease-vs-buy",
  title: "Lease or buy",
  question: "Which costs less?",
  summary:
    "What each choice costs in today's money after tax, and the lease liability at the rate for the lease's own term.",
  audience: "Accounting",
  keywords: ["lease", "rent", "leasing", "lease vs buy", "buy"],
  fields,
  results: {
    leaseCost: moneyResult("Cost of leasing", { lead: true, decimals: 0 }),
    buyCost: moneyResult("Cost of buying", { lead: true, decimals: 0 }),
    breakEvenPayment: moneyResult("Break-even payment"),
    leaseLiability: moneyResult("Lease liability", { help: "With the first payment." }),
    borrowingRate: percentResult("Borrowing rate"),
  },
  affects: {
    price: ["buyCost", "breakEvenPayment"],
    resaleValue: ["buyCost", "breakEvenPayment"],
    payment: ["leaseCost", "leaseLiability"],
    taxRate: ["leaseCost", "buyCost", "breakEvenPayment"],
  },
  load: chosenDay,
  resolve,
  compute,
  present,
  seeAlso: [
    {
      path: "/calculators/lease",
      text: "For the accounts, use the lease calculator.",
      carries: ({ months, rateBasis }, own) => ({
        payment: own("payment"),
        term: `${months}m`,
        rate: own("rate"),
        spread: own("spread"),
        rateBasis,
      }),
    },
  ],
});
