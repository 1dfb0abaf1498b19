import type { EuropeanOption } from "@/lib/finance/options";
import { fromPercent } from "@/lib/finance/units";
import { assuming, folded, MARKET_AND_DATE, moneyField, percentField, termField } from "../form/fields";
import type { Form } from "../form/form";
import type { MarketDay } from "../market/day";
import { curveRate } from "../market/rates";

const MIN_PRICE = 0.000001;

export const fields = {
  spot: moneyField("Share price", { min: MIN_PRICE, ...assuming(100) }),
  strike: moneyField("Strike", { min: MIN_PRICE, ...assuming(100) }),
  term: termField("Time to expiry", "1y"),
  volatility: percentField("Volatility", { min: 0, warnUnder: 1, ...assuming(20) }),
  rate: percentField("Risk-free rate, continuous", { max: 100 }),
  ...MARKET_AND_DATE,
  ...folded("Dividends", {
    dividendYield: percentField("Dividend yield, continuous", { max: 100, ...assuming(0) }),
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
