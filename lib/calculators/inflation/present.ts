import { FIRST_BLS_MONTH } from "@/lib/catalog/price-index";
import { seriesLine } from "@/lib/charts/series-line";
import { findGaps } from "@/lib/series/gaps";
import { thin } from "@/lib/series/thin";
import { formatExact, formatMonth, formatNumber, formatOperand } from "@/lib/text/format";
import { creditOf, step } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import type { Taken } from "../form";
import type { Figures } from "./compute";

const CHART_POINTS = 300;

export function present(
  { results, amount, from, to, early, late, years, path }: Figures,
  { money }: Taken,
): Presentation {
  const gaps = findGaps({ market: "us", frequency: "monthly" }, path);
  const line = seriesLine(
    { frequency: "monthly", gaps, observations: thin(path, gaps, CHART_POINTS) },
    "Equivalent amount",
    "inflation",
  );
  const [rise, { annualInflation }] = [`${formatExact(late.value)} / ${formatExact(early.value)}`, results];
  return {
    verdict: `${money(amount)} in ${formatMonth(from.date)} bought what ${money(results.value)} bought in ${formatMonth(to.date)}.`,
    warnings: [
      early.date < FIRST_BLS_MONTH && "Before 1913 the index is Robert Shiller's, which rests on wholesale prices.",
      years > 0 &&
        years < 1 &&
        "The index is not seasonally adjusted, so a yearly rate from under a year of it can mislead.",
    ],
    workings: [
      step(
        `The amount × the index of ${formatMonth(to.date)} over that of ${formatMonth(from.date)}`,
        `${formatExact(amount)} × ${formatExact(to.value)} / ${formatExact(from.value)} = ${formatNumber(results.value)}`,
      ),
      step("Total inflation", `${rise} − 1 = ${formatOperand(results.totalInflation)}`),
      ...(annualInflation === undefined
        ? []
        : [step("Inflation a year", `(${rise})^(1/${formatExact(years)}) − 1 = ${formatOperand(annualInflation)}`)]),
    ],
    charts: [
      {
        title: "The same buying power, month by month",
        source: creditOf([early, late]),
        x: { kind: "time", label: "Month" },
        y: { label: "Dollars" },
        lines: [line],
      },
    ],
  };
}
