import { MARKETS } from "@/lib/catalog/markets";
import { COMPOUNDINGS, convertRate, growthFactor } from "@/lib/finance/compounding";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { recordOf } from "@/lib/lists";
import { growthFormula, rateFormula } from "@/lib/market/rate-formulas";
import { capitalised, formatNumber, formatOperand, formatSigned, formatYears } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { choiceField, curveDateField, labelled, marketField, percentField, termField } from "../fields";
import { MarketSetting } from "../market-fills";

export const convert = defineCalculator({
  name: "convert",
  title: "Rate converter",
  question: "The same rate in another convention?",
  summary:
    "One rate under each way of compounding. All of them grow money equally fast; simple interest does so over the term alone.",
  fields: {
    rate: percentField("Rate"),
    from: choiceField("It compounds", labelled(COMPOUNDINGS)),
    term: termField("Term", "1y", ["3m", "1y", "10y"]),
    market: marketField(),
    date: curveDateField,
  },
  results: recordOf(COMPOUNDINGS, (name) =>
    percentResult(capitalised(name), { decimals: 4, lead: name === "annual" || name === "continuous" }),
  ),
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const term = form.value("term");
    const years = setting.years(term);
    const from = form.fill("from", () => ({ value: MARKETS[setting.market].compounding, origin: "default" }));
    const given = form.fill("rate", () => setting.rate(term, { compounding: from }));
    const results = recordOf(COMPOUNDINGS, (to) => toPercent(convertRate(fromPercent(given), from, to, years)));
    const growth = formatNumber(growthFactor(fromPercent(given), from, years), 10);
    return {
      results,
      workings: [
        {
          label: `What 1 grows to in ${formatYears(years)}`,
          formula: `${growthFormula(given, years, from)} = ${growth}`,
        },
        ...COMPOUNDINGS.filter((to) => to !== from).map((to) => ({
          label: capitalised(to),
          formula: `${rateFormula(growth, years, to)} = ${formatOperand(results[to])}`,
        })),
      ],
      tables: [
        {
          title: "The error of using the rate unconverted",
          columns: ["Where the model expects", "It should be, %", "Error, bp"],
          rows: COMPOUNDINGS.map((to) => [
            capitalised(to),
            formatNumber(results[to], 4),
            formatSigned((given - results[to]) * 100, 1),
          ]),
        },
      ],
    };
  },
});
