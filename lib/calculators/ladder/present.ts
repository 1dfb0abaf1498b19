import type { ChartPoint, ChartSpec } from "@/lib/charts/chart-spec";
import { numberChart, PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { itemAt } from "@/lib/core/arrays";
import { STRATEGIES } from "@/lib/finance/ladders";
import { roundedToSum, sharedEvenly } from "@/lib/finance/rounding";
import { tenorOf } from "@/lib/finance/terms";
import { roundTo, withoutNoise } from "@/lib/finance/units";
import {
  capitalised,
  formatDay,
  formatExact,
  formatOperand,
  formatPercent,
  formatTenor,
  formatYears,
  withArticle,
} from "@/lib/text/format";
import { growthFormula } from "@/lib/text/workings";
import type { Sentence } from "@/lib/warnings/warning";
import type { Presentation, PresentContext } from "../calculator";
import { type Cell, type Column, column, type ResultTable } from "../table";
import { type LadderFigures, type LadderInputs, rateOfGrowth, type Worths } from "./compute";

type Figures = LadderInputs & LadderFigures;

const WORTH_COLUMNS: readonly Column[] = STRATEGIES.map((each) => column("money", capitalised(each), 0, "unit"));

function bestOf(worths: Worths): string {
  const most = roundTo(Math.max(...STRATEGIES.map((each) => worths[each])), 0);
  const best = STRATEGIES.filter((each) => roundTo(worths[each], 0) === most);
  return best.length === STRATEGIES.length ? "Equal" : best.map(capitalised).join(", ");
}

function worthCells(worths: Worths): Cell[] {
  return [...STRATEGIES.map((each) => worths[each]), bestOf(worths)];
}

function scenarioTable({ scenarios }: Figures): ResultTable {
  return {
    title: "What each ends with",
    lead: true,
    columns: [column("text", "If rates"), ...WORTH_COLUMNS, column("text", "Best")],
    rows: scenarios.map((scenario) => [scenario.name, ...worthCells(scenario)]),
  };
}

function earnedTables({ earned, amount, rungs, compounding }: Figures): ResultTable[] {
  if (!earned || amount === 0) return [];
  const hasEnded = earned.until === itemAt(rungs, -1).maturity;
  const columns = [
    column("text", "Choice"),
    column("money", `${hasEnded ? "At the end," : "If sold on"} ${earned.until}`, 0, "unit"),
    column("money", "Earned", 0, "unit"),
    column("percent", "A year", 2, "unit"),
  ];
  // A few days' move in prices, stretched to a year, would be no rate that anyone earned.
  const yearly = (worth: number): Cell =>
    hasEnded || earned.years >= 1 ? rateOfGrowth(worth / amount, earned.years, compounding) : null;
  const rows = STRATEGIES.map((each) => [capitalised(each), earned[each], earned[each] - amount, yearly(earned[each])]);
  return [{ title: "What each really earned", lead: true, columns, rows }];
}

function rungTable({ rungs, amount, results }: Figures, decimals: number): ResultTable {
  const sums = sharedEvenly(amount, rungs.length, decimals);
  const incomes = roundedToSum(
    rungs.map(({ par }) => (amount * par) / (100 * rungs.length)),
    decimals,
  );
  return {
    title: "Rungs",
    lead: true,
    columns: [
      column("text", "Term"),
      column("date", "Matures"),
      column("money", "Amount"),
      column("percent", "Yield, %", 3),
      column("money", "Income a year"),
    ],
    rows: rungs.map(({ years, maturity, par }, at) => [tenorOf(years), maturity, sums[at], par, incomes[at]]),
    total: ["All", undefined, amount, results.yield, results.income],
  };
}

function rungChart({ rungs, results }: Figures): ChartSpec {
  const points = rungs.map(({ years, par }): ChartPoint => [withoutNoise(years), par]);
  const ends = [itemAt(points, 0), itemAt(points, -1)].map(([years]): ChartPoint => [years, results.rollBreakeven]);
  return numberChart("The rungs' yields, and what rolling must beat", { label: "Years" }, PERCENT_A_YEAR, [
    { label: "Rungs", tone: "nominal", points, dots: { at: points.map(([years]) => years), filled: false } },
    { label: "To beat", tone: "slate", style: "dashed", points: ends },
  ]);
}

function hindsightNote({ hindsight }: Figures): Sentence {
  return hindsight && "missing" in hindsight && `What each really earned cannot be shown. ${hindsight.missing}`;
}

export function present(figures: Figures, { money, decimals, curveDate = "" }: PresentContext): Presentation {
  const { results, rungs, amount, compounding } = figures;
  const [first, last] = [itemAt(rungs, 0), itemAt(rungs, -1)];
  const [step, whole] = [formatTenor(first.years), formatYears(last.years)];
  const [toFirst, toLast] = [first, last].map(({ zero, years }) => growthFormula(zero, years, compounding));
  return {
    verdict: `The ladder earns ${last.years < 1 ? "at the rate of " : ""}${money(results.income, 0)} a year on ${money(amount, 0)}. Locking in for ${whole} pays ${formatPercent(last.par)}. Rolling ${step} bonds starts at ${formatPercent(first.par)}, and beats locking only if the later ones average over ${formatPercent(results.rollBreakeven)}.`,
    statesAssumptions: true,
    notes: [
      "For what each ends with, and what rolling must beat, interest stays invested at the rate fixed with its bond. A rung that matures is put back until the last one does. Tax and costs are left out.",
      `The curve is that of ${formatDay(curveDate)}, from ${withArticle(figures.credit)}.`,
      hindsightNote(figures),
    ],
    workings: {
      Yield: `(${rungs.map(({ par }) => formatOperand(par)).join(" + ")}) / ${rungs.length} = ${formatOperand(results.yield)}`,
      Income: `${money(amount)} × ${formatOperand(results.yield)} = ${money(results.income)}`,
      "Average maturity": `(${formatExact(first.years)} + ${formatExact(last.years)}) / 2 = ${formatExact(results.averageMaturity)}`,
      "Locking, at the last rung's zero rate": `${money(amount)} × ${toLast} = ${money(itemAt(figures.scenarios, 0).lock)}`,
      "Rolling must beat the rate that makes the first rung's growth the last's": `${toFirst} × ${growthFormula(results.rollBreakeven, last.years - first.years, compounding)} = ${toLast}`,
    },
    tables: [...earnedTables(figures), scenarioTable(figures), rungTable(figures, decimals)],
    charts: [rungChart(figures)],
  };
}
