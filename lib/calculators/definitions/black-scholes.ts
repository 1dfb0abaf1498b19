import { blackScholes as value, type EuropeanOption, moneyness } from "@/lib/finance/options";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { fromPercent } from "@/lib/finance/units";
import { formatExact, formatOperand } from "@/lib/text/format";
import { defineCalculator } from "../calculator";
import { curveDateField, marketField, moneyField, percentField, termField } from "../fields";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const GREEK = { decimals: 4 };
const LEAST_PRICE = 0.000001;

export const blackScholes = defineCalculator({
  name: "black-scholes",
  title: "Black-Scholes option",
  question: "What is this option worth?",
  summary: "A European call and put, with the continuous zero rate to expiry that the formula asks for.",
  fields: {
    spot: moneyField("Share price", { min: LEAST_PRICE, initial: "100", assumed: true }),
    strike: moneyField("Strike", { min: LEAST_PRICE, initial: "100", assumed: true }),
    term: termField("Time to expiry", "1y", ["30d", "3m", "1y", "6y"]),
    volatility: percentField("Volatility", { min: 0, initial: "20", assumed: true }),
    dividendYield: percentField("Dividend yield, continuous", { max: 100, initial: "0", assumed: true }),
    rate: percentField("Risk-free rate, continuous", { max: 100 }),
    market: marketField(),
    date: curveDateField,
  },
  results: {
    call: { label: "Call", lead: true, decimals: 4 },
    put: { label: "Put", lead: true, decimals: 4 },
    callDelta: { label: "Call delta", ...GREEK, help: "Per 1 of share price." },
    putDelta: { label: "Put delta", ...GREEK },
    gamma: { label: "Gamma", ...GREEK, help: "Delta's own change." },
    vega: { label: "Vega", ...GREEK, help: "Per point of volatility." },
    callTheta: { label: "Call theta", ...GREEK, help: "Per day that passes." },
    putTheta: { label: "Put theta", ...GREEK },
    callRho: { label: "Call rho", ...GREEK, help: "Per point of rate." },
    putRho: { label: "Put rho", ...GREEK },
  },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const term = form.value("term");
    const [spot, strike, volatility, dividends, years] = [
      form.value("spot"),
      form.value("strike"),
      form.value("volatility"),
      form.value("dividendYield"),
      setting.years(term),
    ];
    const riskFree = form.fill("rate", () => setting.rate(term, { kind: "zero", compounding: "continuous" }));
    const option: EuropeanOption = {
      spot,
      strike,
      years,
      volatility: fromPercent(volatility),
      rate: fromPercent(riskFree),
      dividendYield: fromPercent(dividends),
    };
    const [call, put, { d1, d2 }] = [value(option, "call"), value(option, "put"), moneyness(option)];

    const [s, k, t, r, q, v] = [
      formatExact(spot),
      formatExact(strike),
      formatExact(years),
      formatOperand(riskFree),
      formatOperand(dividends),
      formatOperand(volatility),
    ];
    const [share, cash] = [`${s} × exp(−${q} × ${t})`, `${k} × exp(−${r} × ${t})`];
    const uncertain = [
      {
        label: "d1",
        formula: `(ln(${s}/${k}) + (${r} − ${q} + ${v}²/2) × ${t}) / (${v} × √${t}) = ${formatExact(d1)}`,
      },
      { label: "d2", formula: `${formatExact(d1)} − ${v} × √${t} = ${formatExact(d2)}` },
      {
        label: "Call, where N is the normal distribution",
        formula: `${share} × N(d1) − ${cash} × N(d2) = ${formatExact(call.price)}`,
      },
    ];
    const across = (side: "call" | "put"): ReturnType<typeof sampled> =>
      sampled(
        Math.min(spot, strike) * 0.6,
        Math.max(spot, strike) * 1.4,
        (at) => value({ ...option, spot: at }, side).price,
        32,
      );
    return {
      results: {
        call: call.price,
        put: put.price,
        callDelta: call.delta,
        putDelta: put.delta,
        gamma: call.gamma,
        vega: call.vega / 100,
        callTheta: call.theta / DAYS_PER_YEAR,
        putTheta: put.theta / DAYS_PER_YEAR,
        callRho: call.rho / 100,
        putRho: put.rho / 100,
      },
      workings: [
        ...(Number.isFinite(d1) && volatility > 0
          ? uncertain
          : [
              {
                label: "Call: with no volatility the outcome is certain",
                formula: `max(0, ${share} − ${cash}) = ${formatExact(call.price)}`,
              },
            ]),
        {
          label: "Put, by put-call parity",
          formula: `${formatExact(call.price)} − ${share} + ${cash} = ${formatExact(put.price)}`,
        },
      ],
      charts: [
        {
          title: "Value against the share price",
          x: { kind: "number", label: "Share price" },
          y: { label: "Option value" },
          lines: [
            { label: "Call", tone: "plum", points: across("call") },
            { label: "Put", tone: "slate", points: across("put") },
          ],
          marks: [{ x: spot, label: "Now" }],
        },
      ],
    };
  },
});
