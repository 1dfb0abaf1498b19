import type { ChartLine, ChartPoint } from "@/lib/charts/chart-spec";
import { timeChart } from "@/lib/charts/line-charts";
import { itemAt, range } from "@/lib/core/arrays";
import { addMonths, dayNumber } from "@/lib/finance/days";
import { I_BOND_MONTHS, iBondValue, monthsPaid, unitAfter } from "@/lib/finance/i-bonds";
import {
  formatCount,
  formatExact,
  formatMonth,
  formatNumber,
  formatOperand,
  formatPercent,
  withArticle,
} from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext } from "../calculator";
import { column } from "../table";
import { alternativesTable } from "./alternatives";
import { type IBondFigures, type IBondInputs, YEARS_COMPARED } from "./compute";

export function present(figures: IBondInputs & IBondFigures, { curveDate, money }: PresentContext): Presentation {
  const { results, issued, date, amount, age, halves, nextReset, nextRate, market } = figures;
  const compared = alternativesTable(figures);
  const monthAt = (months: number): string => formatMonth(addMonths(issued, months));
  const [paid, isAlive] = [monthsPaid(age), age < I_BOND_MONTHS.maturity];
  const at = Math.max(0, Math.ceil(paid / 6) - 1);
  const half = itemAt(halves, at);
  const f = formatOperand(results.fixedRate);
  const h = formatOperand(half.inflation);
  const unit = formatNumber(unitAfter(half, paid - 6 * at));
  const points = range(0, Math.min(age, I_BOND_MONTHS.maturity)).map((months): ChartPoint => [
    dayNumber(addMonths(issued, months)),
    iBondValue(amount, halves, monthsPaid(months)) ?? null,
  ]);
  const line: ChartLine = { label: "Value", tone: "real", period: "monthly", points };
  const rows = halves.map((each, index) => [
    each.start.slice(0, 7),
    each.inflation,
    each.composite,
    ...[0, 6].map((months) => iBondValue(amount, halves, 6 * index + months) ?? null),
  ]);
  return {
    verdict: `An I bond of ${money(amount, 0)} from ${monthAt(0)} is worth ${money(results.value)} in ${formatMonth(date)}${age > 0 && age < I_BOND_MONTHS.penalised ? ", after the penalty of three months' interest" : ""}.`,
    notes: [
      isAlive &&
        `Its rate next resets in ${formatMonth(nextReset)}${nextRate === undefined ? "" : `, to ${formatPercent(nextRate)}`}.`,
      age < I_BOND_MONTHS.penalised && `The penalty ends in ${monthAt(I_BOND_MONTHS.penalised)}.`,
      compared &&
        market &&
        `The comparison keeps the rates that are set, and then assumes inflation of ${formatPercent(market.inflation)}, the 5-year breakeven of ${curveDate}, and bills that stay at that day's rate. It leaves out the tax due on cashing, and the yearly limit on new I bonds.`,
      compared &&
        age + 12 * YEARS_COMPARED > I_BOND_MONTHS.maturity &&
        `It stops earning in ${monthAt(I_BOND_MONTHS.maturity)}, and its money is then taken to go into bills.`,
      `Rates are from ${withArticle(figures.credit)}.`,
    ],
    workings: {
      [`Composite rate from ${formatMonth(half.start)}, never below 0`]: `${f} + 2 × ${h} + ${f} × ${h} = ${formatOperand(half.composite)}`,
      [`A bond of 25 after ${formatCount(paid, "month")}, to the cent`]: `${formatNumber(half.opening)} × (1 + ${formatOperand(half.composite)}/2)^(${paid - 6 * at}/6) = ${unit}`,
      Yours: `${unit} × ${formatExact(amount)} / 25 = ${formatNumber(results.value)}`,
    },
    charts: paid > 0 ? [timeChart("What it pays if cashed", "Month", { label: "Dollars" }, [line])] : [],
    tables: [
      ...(compared ? [compared] : []),
      {
        title: "Each half-year",
        columns: [
          column("date", "From"),
          column("percent", "Inflation, %"),
          column("percent", "Composite rate, %"),
          column("money", "At its start"),
          column("money", "At its end"),
        ],
        rows,
      },
    ],
  };
}

export function warn({ issued, age }: IBondInputs & IBondFigures): SentencesByCode {
  const monthAt = (months: number): string => formatMonth(addMonths(issued, months));
  return {
    locked: age < I_BOND_MONTHS.locked && `It cannot be cashed before ${monthAt(I_BOND_MONTHS.locked)}.`,
    matured: age >= I_BOND_MONTHS.maturity && `It stopped earning in ${monthAt(I_BOND_MONTHS.maturity)}.`,
  };
}
