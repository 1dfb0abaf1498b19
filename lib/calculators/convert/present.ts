import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { capitalised, formatExact, formatNumber, formatOperand, formatYears } from "@/lib/text/format";
import { growthFormula, rateFormula, step } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import type { PresentContext } from "../form/form";
import { column } from "../table";
import type { Figures } from "./compute";

export function present({ results, given, from, years, growth }: Figures, { money }: PresentContext): Presentation {
  const grown = formatNumber(growth, 10);
  const rows = COMPOUNDINGS.map((to) => [capitalised(to), results[to], (given - results[to]) * 100]);
  return {
    verdict: `${formatExact(given, 4)}% ${from === "simple" ? "at simple interest" : `compounded ${from === "continuous" ? "continuously" : from.replace(/al$/, "ally")}`} turns ${money(1000, 0)} into ${money(1000 * growth)} in ${formatYears(years)}, and so does each rate here.`,
    workings: [
      step(`What 1 grows to in ${formatYears(years)}`, `${growthFormula(given, years, from)} = ${grown}`),
      ...COMPOUNDINGS.filter((to) => to !== from).map((to) =>
        step(capitalised(to), `${rateFormula(grown, years, to)} = ${formatOperand(results[to])}`),
      ),
    ],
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
