import type { ChartLine } from "@/lib/charts/chart-spec";
import { numberChart, sampled } from "@/lib/charts/line-charts";
import { formatNumber, formatOperand } from "@/lib/text/format";
import type { Presentation, PresentContext } from "../calculator";
import { type SwapFigures, type SwapInputs, valueShifted } from "./compute";

export function present(swap: SwapInputs & SwapFigures, { money, decimals }: PresentContext): Presentation {
  const [{ results, isOis, notional, fixed }, lastFactor] = [swap, swap.discount(swap.years)];
  const rates = swap.side === "pay" ? [results.parRate, fixed] : [fixed, results.parRate];
  const valueAt = (basisPoints: number): number => valueShifted(swap, basisPoints);
  const factor = formatNumber(results.annuity, 8);
  const line: ChartLine = { label: "Value", tone: "nominal", points: sampled(-200, 200, valueAt, 16) };
  const x = { label: "Change in rates", suffix: " bp" };
  const y = { label: "Value to you", decimals: 0 };
  return {
    verdict: `On ${money(notional, 0)}, the swap is worth ${money(results.value, 0)} to you, and you ${results.dv01 < 0 ? "lose" : "gain"} ${money(Math.abs(results.dv01), 0)} for each basis point that rates rise.`,
    notes: [isOis && "It is priced on the overnight index swap (OIS) curve."],
    workings: {
      "Annuity factor: each payment's part of a year × its discount factor, summed": factor,
      "Fair fixed rate, from the last discount factor": `(1 − ${formatNumber(lastFactor, 8)}) / ${factor} = ${formatOperand(results.parRate)}`,
      "DV01, from the values with every continuous zero rate 1 bp higher and lower": `(${formatNumber(valueAt(1))} − (${formatNumber(valueAt(-1))})) / 2 = ${formatNumber(results.dv01)}`,
      "Value to you": `${formatNumber(notional, 0)} × (${rates.map(formatOperand).join(" − ")}) × ${factor} = ${formatNumber(results.value, decimals)}`,
    },
    charts: [numberChart("Value as the whole curve moves", x, y, [line], [{ x: 0, y: results.value, label: "Now" }])],
  };
}
