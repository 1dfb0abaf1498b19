import { describeSeries } from "@/lib/catalog/series";
import { FIRST_BLS_MONTH, MONTH_WITHOUT_CPI } from "@/lib/catalog/us-series";
import { seriesLine } from "@/lib/charts/series-line";
import { addMonths, type Day, monthsBetween, startOfMonth } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { toPercent } from "@/lib/finance/units";
import { creditOf } from "@/lib/market/evidence";
import { findGaps } from "@/lib/market/gaps";
import { parseDay, textSchema } from "@/lib/market/parameters";
import { usPriceIndex } from "@/lib/market/period-inflation";
import { priceLevel } from "@/lib/market/price-level";
import { between } from "@/lib/market/series";
import { thin } from "@/lib/market/thin";
import { invalid, optional, quoted, unavailable } from "@/lib/refusal";
import { formatExact, formatMonth, formatNumber, formatOperand } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { type Field, moneyField } from "../fields";

const CHART_POINTS = 300;

function monthField(label: string, initial?: string): Field<string> {
  const schema = textSchema((text) => {
    const day = optional(() => parseDay(text));
    if (!day) throw invalid(`${quoted(text)} is not a month. Write YYYY-MM.`);
    return day.slice(0, 7);
  });
  return { schema, view: { control: "text", label, initial, help: "A month, as YYYY-MM." } };
}

const firstDay = (month: string): Day => startOfMonth(`${month}-01`);

export const inflation = defineCalculator({
  name: "inflation",
  title: "Inflation",
  question: "What is that money worth now?",
  summary: "US dollars of one month in the dollars of another, by the consumer price index.",
  fields: {
    amount: moneyField("Amount", { initial: "100" }),
    from: monthField("From", "2000-01"),
    to: monthField("To"),
  },
  results: {
    value: { label: "Equivalent amount", lead: true },
    totalInflation: percentResult("Total inflation"),
    annualInflation: percentResult("Inflation a year"),
  },
  calculate(form, store) {
    const index = usPriceIndex(store);
    const amount = form.value("amount");
    const newest = (): { value: string; source: string } => {
      const month = index.at(-1)?.date;
      if (!month) throw unavailable("The store has no price index yet.");
      return { value: month.slice(0, 7), source: `${creditOf([priceLevel(store, month)])}: the newest month` };
    };
    const months = { from: firstDay(form.value("from")), to: firstDay(form.fill("to", newest)) };
    for (const name of (["from", "to"] as const).filter((end) => months[end] === MONTH_WITHOUT_CPI)) {
      for (const beside of [-1, 1].map((step) => addMonths(MONTH_WITHOUT_CPI, step)))
        form.suggest(name, formatMonth(beside), beside.slice(0, 7));
    }
    const [from, to] = [priceLevel(store, months.from, "from"), priceLevel(store, months.to, "to")];
    const [early, late] = from.date <= to.date ? [from, to] : [to, from];
    const years = monthsBetween(early.date, late.date) / 12;
    const results = {
      value: (amount * to.value) / from.value,
      totalInflation: (late.value / early.value - 1) * 100,
      annualInflation: years > 0 ? toPercent(compoundAnnualRate(early.value, late.value, years)) : undefined,
    };

    const path = between(index, early.date, late.date).map(({ date, value }) => ({
      date,
      value: (amount * value) / from.value,
    }));
    const gaps = findGaps(describeSeries("us-cpi"), path);
    const rise = `${formatExact(late.value)} / ${formatExact(early.value)}`;
    return {
      results,
      verdict: `${formatNumber(amount)} dollars in ${formatMonth(from.date)} bought what ${formatNumber(results.value)} bought in ${formatMonth(to.date)}.`,
      warnings: [
        early.date < FIRST_BLS_MONTH && "Before 1913 the index is Robert Shiller's, which rests on wholesale prices.",
        years > 0 &&
          years < 1 &&
          "The index is not seasonally adjusted, so a yearly rate from under a year of it can mislead.",
      ],
      workings: [
        {
          label: `The amount × the index of ${formatMonth(to.date)} over that of ${formatMonth(from.date)}`,
          formula: `${formatExact(amount)} × ${formatExact(to.value)} / ${formatExact(from.value)} = ${formatNumber(results.value)}`,
        },
        { label: "Total inflation", formula: `${rise} − 1 = ${formatOperand(results.totalInflation)}` },
        ...(results.annualInflation === undefined
          ? []
          : [
              {
                label: "Inflation a year",
                formula: `(${rise})^(1/${formatExact(years)}) − 1 = ${formatOperand(results.annualInflation)}`,
              },
            ]),
      ],
      charts: [
        {
          title: "The same buying power, month by month",
          source: creditOf([early, late]),
          x: { kind: "time", label: "Month" },
          y: { label: "Dollars" },
          lines: [
            seriesLine(
              { frequency: "monthly", gaps, observations: thin(path, gaps, CHART_POINTS) },
              "Equivalent amount",
              "inflation",
            ),
          ],
        },
      ],
    };
  },
});
