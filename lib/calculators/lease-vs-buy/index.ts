import { chosenDay, defineCalculator, percentResult } from "../calculator";
import { compute, fields } from "./compute";
import { present } from "./present";

export const leaseVsBuy = defineCalculator({
  name: "lease-vs-buy",
  title: "Lease or buy",
  question: "Lease or buy?",
  summary:
    "What each choice costs in today's money after tax, and the lease liability at the rate for the lease's own term.",
  fields,
  results: {
    leaseCost: { label: "Cost of leasing", lead: true, decimals: 0 },
    buyCost: { label: "Cost of buying", lead: true, decimals: 0 },
    breakEvenPayment: { label: "Break-even payment" },
    leaseLiability: { label: "Lease liability", help: "With the first payment." },
    borrowingRate: percentResult("Borrowing rate"),
  },
  reach: {
    price: ["buyCost", "breakEvenPayment"],
    resaleValue: ["buyCost", "breakEvenPayment"],
    payment: ["leaseCost", "leaseLiability"],
    taxRate: ["leaseCost", "buyCost", "breakEvenPayment"],
  },
  fill: chosenDay,
  compute,
  present,
});
