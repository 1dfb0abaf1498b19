import type { ChartLine } from "@/lib/charts/chart-spec";
import { numberChart, sampled } from "@/lib/charts/line-charts";
import { blackScholes, type EuropeanOption, moneyness } from "@/lib/finance/options";
import { toPercent } from "@/lib/finance/units";
import { capitalised, formatExact, formatOperand, formatYears } from "@/lib/text/format";
import type { Presentation, PresentContext } from "../calculator";
import type { OptionFigures } from "./compute";

export function present(
  { results, ...option }: EuropeanOption & OptionFigures,
  { money }: PresentContext,
): Presentation {
  const { spot, strike, years, volatility } = option;
  const { d1, d2 } = moneyness(option);
  const [s, k, t, call, put] = [spot, strike, years, results.call, results.put].map((figure) => formatExact(figure));
  const [r, q, v] = [option.rate, option.dividendYield, volatility].map((rate) => formatOperand(toPercent(rate)));
  const [share, cash] = [`${s} × exp(−${q} × ${t})`, `${k} × exp(−${r} × ${t})`];
  const isUncertain = Number.isFinite(d1) && volatility > 0;
  const [low, high] = [Math.min(spot, strike) * 0.6, Math.max(spot, strike) * 1.4];
  const lines = (["call", "put"] as const).map((side): ChartLine => ({
    label: capitalised(side),
    tone: side === "call" ? "plum" : "slate",
    points: sampled(low, high, (at) => blackScholes({ ...option, spot: at }, side).price, 32),
  }));
  return {
    verdict: `The right to buy at ${money(strike)} in ${formatYears(years)} is worth ${money(results.call)} a share, and the right to sell ${money(results.put)}.`,
    workings: {
      d1: isUncertain && `(ln(${s}/${k}) + (${r} − ${q} + ${v}²/2) × ${t}) / (${v} × √${t}) = ${formatExact(d1)}`,
      d2: isUncertain && `${formatExact(d1)} − ${v} × √${t} = ${formatExact(d2)}`,
      "Call, where N is the normal distribution": isUncertain && `${share} × N(d1) − ${cash} × N(d2) = ${call}`,
      "Call: with no volatility the outcome is certain": !isUncertain && `max(0, ${share} − ${cash}) = ${call}`,
      "Put, by put-call parity": `${call} − ${share} + ${cash} = ${put}`,
    },
    charts: [
      numberChart("Value against the share price", { label: "Share price" }, { label: "Option value" }, lines, [
        { x: spot, label: "Now" },
      ]),
    ],
  };
}
