import type { EuropeanOption } from "@/lib/finance/options";
import { fromPercent } from "@/lib/finance/units";
import * as field from "../form/fields";
import type { Form } from "../form/form";
import type { MarketDay } from "../market/day";
import { curveRate } from "../market/rates";

const MIN_PRICE = 0.000001;

export const fields = {
  spot: field.money("Share price", { min: MIN_PRICE, ...field.assuming(100) }),
  strike: field.money("Strike", { min: MIN_PRICE, ...field.assuming(100) }),
  term: field.term("Time to expiry", "1y"),
  volatility: field.percent("Volatility", { min: 0, warnUnder: 1, ...field.assuming(20) }),
  rate: field.percent("Risk-free rate, continuous", { max: 100 }),
  ...field.MARKET_AND_DATES,
  ...field.folded("Dividends", {
    dividendYield: field.percent("Dividend yield, continuous", { max: 100, ...field.assuming(0) }),
  }),
};

export function resolve(form: Form<typeof fields>, day: MarketDay): EuropeanOption {
  const term = form.value("term");
  return {
    ...form.values("spot", "strike"),
    volatility: fromPercent(form.value("volatility")),
    dividendYield: fromPercent(form.value("dividendYield")),
    years: form.yearsOf(term, day),
    rate: fromPercent(form.fill("rate", () => curveRate(day, term, { kind: "zero", compounding: "continuous" }))),
  };
}
