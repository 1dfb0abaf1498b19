import { defineCalculator, moneyResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present } from "./present";
import { fields, resolve } from "./resolve";

const GREEK = { decimals: 4 };

export default defineCalculator({
  name: "black-scholes",
  title: "Black-Scholes option",
  question: "What is this option worth?",
  summary: "A European call and put, with the continuous zero rate to expiry that the formula asks for.",
  audience: "Accounting",
  keywords: ["option", "call", "put", "grant", "asc 718", "ifrs 2", "stock option"],
  fields,
  results: {
    call: moneyResult("Call", { lead: true, decimals: 4 }),
    put: moneyResult("Put", { lead: true, decimals: 4 }),
    callDelta: { label: "Call delta", ...GREEK, help: "Per 1 of share price." },
    putDelta: { label: "Put delta", ...GREEK },
    gamma: { label: "Gamma", ...GREEK, help: "Delta's own change." },
    vega: { label: "Vega", ...GREEK, help: "Per point of volatility." },
    callTheta: { label: "Call theta", ...GREEK, help: "Per day that passes." },
    putTheta: { label: "Put theta", ...GREEK },
    callRho: { label: "Call rho", ...GREEK, help: "Per point of rate." },
    putRho: { label: "Put rho", ...GREEK },
  },
  load: chosenDay,
  resolve,
  compute,
  present,
});
