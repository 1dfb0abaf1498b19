import type { ChartLine, Tone } from "@/lib/charts/chart-spec";
import { numberChart, PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { itemAt, range } from "@/lib/core/arrays";
import { expectation } from "@/lib/finance/regimes";
import { roundedToSum } from "@/lib/finance/rounding";
import { capitalised, formatNumber, formatOperand, formatPercent, formatYears } from "@/lib/text/format";
import type { Presentation, PresentContext } from "../calculator";
import { column } from "../table";
import { meanOver, REGIMES, type ScenarioFigures, type ScenarioInputs } from "./compute";

export function present(
  { results, horizon, nominals, reals, persistence, path, market }: ScenarioInputs & ScenarioFigures,
  { curveDate }: PresentContext,
): Presentation {
  const line = (tone: Tone, rates: readonly number[]): ChartLine => ({
    label: capitalised(tone),
    tone,
    points: range(1, horizon).map((years) => [years, meanOver(path.slice(0, years), rates)]),
  });
  const last = itemAt(path, -1);
  const weighted = (rates: readonly number[]): string =>
    `${last.map((chance, regime) => `${formatNumber(chance, 4)} × ${formatOperand(itemAt(rates, regime))}`).join(" + ")} = ${formatOperand(expectation(last, rates))}`;
  const chancesToStay = REGIMES.map((regime, index) => `${regime} ${formatOperand(itemAt(persistence, index))}`);
  const rows = path.map((chances, year) => [
    year + 1,
    ...roundedToSum(chances, 2).map((chance) => chance * 100),
    ...[nominals, reals].map((rates) => expectation(chances, rates)),
  ]);
  const columns = [
    column("count", "Year"),
    ...REGIMES.map((regime) => column("percent", `Chance of ${regime}`, 0)),
    column("percent", "Nominal"),
    column("percent", "Real"),
  ];
  return {
    verdict: `On these assumptions the rate averages ${formatPercent(results.nominal)} over ${formatYears(horizon)}${market === undefined ? "" : `, against the market's zero rate of ${formatPercent(market)} on ${curveDate}`}.`,
    statesAssumptions: true,
    workings: {
      "Each year, a regime persists or gives way to one of the other two equally": chancesToStay.join(", "),
      [`Expected nominal rate in year ${horizon}: each regime's chance × its rate`]: weighted(nominals),
      [`Expected real rate in year ${horizon}, from each regime's Fisher rate`]: weighted(reals),
      [`Means of years 1 to ${horizon}`]: `nominal ${formatOperand(results.nominal)}, real ${formatOperand(results.real)}`,
    },
    charts: [
      numberChart("Expected mean rate by horizon", { label: "Years" }, PERCENT_A_YEAR, [
        line("nominal", nominals),
        line("real", reals),
      ]),
    ],
    tables: [{ title: "Year by year, in percent", columns, rows }],
  };
}
