import { blackScholes } from "@/lib/finance/options";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent } from "@/lib/finance/units";
import { computing } from "../calculator";
import { assuming, folded, MARKET_AND_DATE, moneyField, percentField, termField } from "../form/fields";
import { curveRate, type MarketDay } from "../market/rates";

const MIN_PRICE = 0.000001;

export const fields = {
  spot: moneyField("Share price", { min: MIN_PRICE, ...assuming(100) }),
  strike: moneyField("Strike", { min: MIN_PRICE, ...assuming(100) }),
  term: termField("Time to expiry", "1y", ["30d", "3m", "1y", "6y"]),
  volatility: percentField("Volatility", { min: 0, warnUnder: 1, ...assuming(20) }),
  rate: percentField("Risk-free rate, continuous", { max: 100 }),
  ...MARKET_AND_DATE,
  ...folded("Dividends", {
    dividendYield: percentField("Dividend yield, continuous", { max: 100, ...assuming(0) }),
  }),
};

export const compute = computing(fields, (form, day: MarketDay) => {
  const { term, spot, strike, volatility, dividendYield } = form.values(
    "term",
    "spot",
    "strike",
    "volatility",
    "dividendYield",
  );
  const years = form.yearsOf(term, day);
  const rate = fromPercent(form.fill("rate", () => curveRate(day, term, { kind: "zero", compounding: "continuous" })));
  const option = {
    spot,
    strike,
    years,
    rate,
    volatility: fromPercent(volatility),
    dividendYield: fromPercent(dividendYield),
  };
  const [call, put] = [blackScholes(option, "call"), blackScholes(option, "put")];
  const results = {
    ...{ call: call.price, put: put.price, callDelta: call.delta, putDelta: put.delta, gamma: call.gamma },
    ...{ vega: call.vega / 100, callTheta: call.theta / DAYS_PER_YEAR, putTheta: put.theta / DAYS_PER_YEAR },
    ...{ callRho: call.rho / 100, putRho: put.rho / 100 },
  };
  return { results, option };
});
export type Figures = ReturnType<typeof compute>;
