import type { ChartLine } from "@/lib/charts/chart-spec";
import { numberChart, sampled } from "@/lib/charts/sampled";
import { formatNumber, formatOperand } from "@/lib/text/format";
import { step } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import type { PresentContext } from "../form/form";
import { marketOf } from "../market/rates";
import type { Figures } from "./compute";

export function present(
  { results, day, isOis, notional, valueAt, lastFactor, rates }: Figures,
  { money, decimals }: PresentContext,
): Presentation {
  const factor = formatNumber(results.annuity, 8);
  const line: ChartLine = { label: "Value", tone: "nominal", points: sampled(-200, 200, valueAt, 16) };
  const [x, y] = [
    { label: "Change in rates", suffix: " bp" },
    { label: "Value to you", decimals: 0 },
  ];
  return {
    verdict: `On ${money(notional, 0)}, the swap is worth ${money(results.value, 0)} to you, and you ${results.dv01 < 0 ? "lose" : "gain"} ${money(Math.abs(results.dv01), 0)} for each basis point that rates rise.`,
    notes: [isOis && "It is priced on the overnight index swap (OIS) curve."],
    warnings: {
      "no-ois-curve":
        !isOis &&
        "The government curve stands in for an overnight index swap (OIS) curve. A dealer's quote differs by the swap spread and its day count.",
      "market-convention":
        marketOf(day).currency === "BRL" &&
        "Brazil's own swaps pay once, at the end, and count business days. This one pays along the way.",
    },
    workings: [
      step("Annuity factor: each payment's part of a year × its discount factor, summed", factor),
      step(
        "Fair fixed rate, from the last discount factor",
        `(1 − ${formatNumber(lastFactor, 8)}) / ${factor} = ${formatOperand(results.parRate)}`,
      ),
      step(
        "DV01, from the values with every continuous zero rate 1 bp higher and lower",
        `(${formatNumber(valueAt(1))} − (${formatNumber(valueAt(-1))})) / 2 = ${formatNumber(results.dv01)}`,
      ),
      step(
        "Value to you",
        `${formatNumber(notional, 0)} × (${rates.map(formatOperand).join(" − ")}) × ${factor} = ${formatNumber(results.value, decimals)}`,
      ),
    ],
    charts: [numberChart("Value as the whole curve moves", x, y, [line], [{ x: 0, y: results.value, label: "Now" }])],
  };
}
