import { FIRST_BLS_MONTH } from "@/lib/catalog/price-index";
import { timeChart } from "@/lib/charts/line-charts";
import { seriesLine } from "@/lib/charts/series-line";
import { itemAt, unique } from "@/lib/core/arrays";
import { findGaps } from "@/lib/series/history/gaps";
import { isYearAlone } from "@/lib/text/dates";
import { formatCount, formatExact, formatNumber, formatOperand } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext } from "../calculator";
import type { InflationFigures, InflationInputs } from "./compute";

export function present(
  { results, amount, from, to, early, late, years, levels }: InflationInputs & InflationFigures,
  { money }: PresentContext,
): Presentation {
  const path = levels
    .slice(levels.indexOf(itemAt(early.months, 0)), levels.indexOf(itemAt(late.months, -1)) + 1)
    .map(({ date, value }) => ({ date, value: (amount * value) / from.value }));
  const gaps = findGaps({ market: "us", frequency: "monthly" }, path);
  const line = seriesLine({ frequency: "monthly", gaps, observations: path }, "Equivalent amount", "inflation");
  const source = creditOf([...early.months, ...late.months]);
  const [rise, { annualInflation }] = [`${formatExact(late.value)} / ${formatExact(early.value)}`, results];
  return {
    verdict: `${money(amount)} in ${from.name} bought what ${money(results.value)} bought in ${to.name}.`,
    notes: unique(
      [from, to].map(
        ({ name, months }) =>
          isYearAlone(name) &&
          `${name} is the mean of its ${formatCount(months.length, "month")}${months.length < 12 ? " with an index" : ""}.`,
      ),
    ),
    workings: {
      [`The amount × the index of ${to.name} over that of ${from.name}`]: `${formatExact(amount)} × ${formatExact(to.value)} / ${formatExact(from.value)} = ${formatNumber(results.value)}`,
      "Total inflation": `${rise} − 1 = ${formatOperand(results.totalInflation)}`,
      "Inflation a year":
        annualInflation !== undefined && `(${rise})^(1/${formatExact(years)}) − 1 = ${formatOperand(annualInflation)}`,
    },
    charts: [timeChart("The same buying power, month by month", "Month", { label: "Dollars" }, [line], source)],
  };
}

export function warn({ early, years }: InflationFigures): SentencesByCode {
  return {
    "early-index":
      itemAt(early.months, 0).date < FIRST_BLS_MONTH &&
      "Before 1913 the index is Robert Shiller's, which rests on wholesale prices.",
    "unadjusted-index":
      years > 0 &&
      years < 1 &&
      "The index is not seasonally adjusted, so a yearly rate from under a year of it can mislead.",
  };
}
