import { type Compounding, COMPOUNDINGS, growthFactor } from "@/lib/finance/compounding";
import { fromPercent } from "@/lib/finance/units";
import { capitalised, formatExact, formatNumber, formatOperand, formatYears } from "@/lib/text/format";
import { growthFormula, rateFormula } from "@/lib/text/workings";
import type { Computed, Presentation, PresentContext } from "../calculator";
import { column } from "../table";
import type { ConvertInputs } from "./compute";

export function present(
  { results, given, from, years }: ConvertInputs & Computed<Compounding>,
  { money }: PresentContext,
): Presentation {
  const growth = growthFactor(fromPercent(given), from, years);
  const grown = formatNumber(growth, 10);
  const formulaOf = (to: Compounding): string => `${rateFormula(grown, years, to)} = ${formatOperand(results[to])}`;
  const rows = COMPOUNDINGS.map((to) => [capitalised(to), results[to], (given - results[to]) * 100]);
  return {
    verdict: `${formatExact(given, 4)}% ${from === "simple" ? "at simple interest" : `compounded ${from === "continuous" ? "continuously" : from.replace(/al$/, "ally")}`} turns ${money(1000, 0)} into ${money(1000 * growth)} in ${formatYears(years)}, and so does each rate here.`,
    workings: {
      [`What 1 grows to in ${formatYears(years)}`]: `${growthFormula(given, years, from)} = ${grown}`,
      ...Object.fromEntries(COMPOUNDINGS.map((to) => [capitalised(to), to !== from && formulaOf(to)])),
    },
    tables: [
      {
        title: "The error of using the rate unconverted",
        columns: [
          column("text", "Where the model expects"),
          column("percent", "It should be, %", 4),
          column("number", "Error, bp", 1, "signed"),
        ],
        rows,
      },
    ],
  };
}
