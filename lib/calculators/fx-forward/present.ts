import type { ChartLine } from "@/lib/charts/chart-spec";
import { numberChart, sampled } from "@/lib/charts/line-charts";
import { decimalsToShow, formatExact, formatMoney, formatOperand, formatYears } from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Provenance } from "../calculator";
import { compute, type ForwardFigures, type ForwardInputs } from "./compute";

export function present(
  { results, years, ...trade }: ForwardInputs & ForwardFigures,
  { money }: PresentContext,
): Presentation {
  const ratio = `(1 + ${formatOperand(trade.domestic)}) / (1 + ${formatOperand(trade.foreign)})`;
  const [spot, forward] = [trade.spot, results.forward].map((each) => formatExact(each, decimalsToShow(each, 6, 6)));
  const price = (each: number): string => money(each, decimalsToShow(each, 4, 4));
  const inverse = (each: number): string => formatMoney(1 / each, trade.foreignCurrency, 4);
  const forwardAt = (at: number): number => compute({ ...trade, years: at }).results.forward;
  const line: ChartLine = { label: "Forward", tone: "slate", points: sampled(0, years, forwardAt, 12) };
  const unit = {
    label: `${trade.homeCurrency} per ${trade.foreignCurrency}`,
    decimals: decimalsToShow(trade.spot, 4, 4),
  };
  return {
    verdict: `${formatMoney(1, trade.foreignCurrency, 0)} in ${formatYears(years)} can be fixed today at ${price(results.forward)}, against ${price(trade.spot)} now.`,
    notes: [
      trade.spot < 1 &&
        `The other way round, ${money(1, 0)} is ${inverse(results.forward)} forward, and ${inverse(trade.spot)} now.`,
      "The currency with the higher rate is cheaper forward, which cancels its extra yield. A dealer's forward also carries a cross-currency basis.",
    ],
    workings: {
      Forward: `${spot} × (${ratio})^${formatExact(years)} = ${forward}`,
      Points: `(${forward} − ${spot}) × ${formatExact(trade.pointsPerUnit)} = ${formatExact(results.points, 2)}`,
      "Hedged foreign yield": `(1 + ${formatOperand(trade.earned)}) × ${ratio} − 1 = ${formatOperand(results.hedgedYield)}`,
    },
    charts: [numberChart("The forward by term, at these two rates", { label: "Years" }, unit, [line])],
  };
}

export function warn(_: ForwardInputs, { inputs }: Provenance): SentencesByCode {
  const [homeDay, foreignDay] = [inputs.domesticRate?.date, inputs.foreignRate?.date];
  return {
    "different-days":
      homeDay &&
      foreignDay &&
      homeDay !== foreignDay &&
      `The two rates are from different days, ${homeDay} and ${foreignDay}.`,
  };
}
