import type { ChartPoint } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR, timeChart } from "@/lib/charts/line-charts";
import { itemAt } from "@/lib/core/arrays";
import { addDays, dayNumber } from "@/lib/finance/days";
import { roundTo, toPercent } from "@/lib/finance/units";
import {
  bracketed,
  formatCount,
  formatDay,
  formatExact,
  formatNumber,
  formatOperand,
  withArticle,
} from "@/lib/text/format";
import type { Presentation, PresentContext } from "../calculator";
import { column, type ResultTable } from "../table";
import type { OvernightFigures, OvernightInputs } from "./compute";

type Figures = OvernightFigures & OvernightInputs;

/** Enough for the printed sum to give the printed interest to the cent. */
const SHOWN_DECIMALS = 10;

function placesIn(value: number): number {
  return formatExact(value).split(".")[1]?.length ?? 0;
}

/** The terms on which two honest invoices for one period can differ. */
function conventionOf({ lookback, isShifted, lockout, days, observed }: Figures): string {
  const [first, last] = [itemAt(days, 0), itemAt(days, -1)];
  const shifted = `the period observed is the ${formatCount(observed, "day")} from ${formatDay(first.date)} to ${formatDay(addDays(last.date, last.days))}`;
  const lag =
    lookback === 0
      ? "With no lookback"
      : `With a lookback of ${formatCount(lookback, "business day")} and ${isShifted ? "an" : "no"} observation shift`;
  const used = `the fixings are those of ${formatDay(first.fixedOn)} to ${formatDay(last.fixedOn)}`;
  return `${lag}${lockout > 0 ? `, and a lockout of ${formatCount(lockout, "business day")}` : ""}, ${isShifted ? shifted : used}.`;
}

function dayByDay(
  { days, growth, benchmark, principal, margin, observed, results, isShifted, floor }: Figures,
  decimals: number,
): ResultTable {
  const places = Math.max(2, ...days.flatMap(({ fixing, rate }) => [fixing, toPercent(rate)]).map(placesIn));
  let [elapsed, before] = [0, 0];
  const rows = days.map((day, at) => {
    elapsed += day.days;
    // With a shift, the observed days stand for the loan's own, which may be more or fewer.
    const accrued =
      principal *
      (itemAt(growth, at) - 1 + (margin * elapsed) / (100 * benchmark.daysInYear)) *
      (results.days / observed);
    const interest = roundTo(accrued, decimals) - before;
    before = roundTo(accrued, decimals);
    const applied = floor === undefined ? [] : [toPercent(day.rate)];
    return [day.date, day.days, day.fixedOn, day.fixing, ...applied, itemAt(growth, at), interest, accrued];
  });
  const columns = [
    column("date", isShifted ? "Observed day" : "Day"),
    column("count", "Days"),
    column("date", "Fixing of"),
    column("percent", "Fixing, %", places),
    ...(floor === undefined ? [] : [column("percent", "After the floor, %", places)]),
    column("number", "Growth of 1", 10),
    column("money", "Interest"),
    column("money", "Accrued"),
  ];
  const total = ["Total", observed, ...columns.slice(2, -2).map(() => undefined), before];
  return { title: "Day by day", columns, rows, total };
}

export function present(figures: Figures, { money, decimals }: PresentContext): Presentation {
  const { results, benchmark, start, end, until, principal, margin, averaging, growth, observed } = figures;
  const { name, daysInYear } = benchmark;
  const grown = formatNumber(itemAt(growth, -1), 12);
  const ofMargin = roundTo((principal * margin * results.days) / (100 * daysInYear), decimals);
  const [exact, used] = [figures.exact, results.rate].map((rate) => bracketed(`${formatExact(rate, SHOWN_DECIMALS)}%`));
  const points = figures.days.map(({ date, rate }): ChartPoint => [dayNumber(date), toPercent(rate)]);
  const ends = [itemAt(points, 0), itemAt(points, -1)].map(([day]): ChartPoint => [day, results.rate]);
  return {
    verdict: `${money(principal, 0)} at ${name}${margin === 0 ? "" : ` plus ${formatExact(margin)}%`} ${until < end ? "has so far earned" : "earns"} ${money(results.interest)} in the ${formatCount(results.days, "day")} from ${formatDay(start)} to ${formatDay(until)}.`,
    notes: [
      conventionOf(figures),
      margin !== 0 &&
        `Of the interest, ${money(results.interest - ofMargin)} is ${name} and ${money(ofMargin)} the margin.`,
      `Our calculation from the fixings of ${withArticle(figures.credit)}, with ${daysInYear} days to the year. ${figures.decimals === undefined ? "A bank that rounds the rate may differ by cents." : "The daily table is not rounded."}`,
    ],
    workings: {
      [averaging === "compound" ? "Growth of 1: the product over the days" : "Growth of 1: the sum over the days"]:
        `${averaging === "compound" ? "Π (1 +" : "1 + Σ ("} fixing × days / ${daysInYear}) = ${grown}`,
      Rate: `(${grown} − 1) × ${daysInYear} / ${observed} = ${exact}${used === exact ? "" : `, rounded to ${used}`}`,
      Interest: `${money(principal)} × (${used} + ${formatOperand(margin)}) × ${results.days} / ${daysInYear} = ${money(results.interest)}`,
    },
    charts: [
      timeChart("Each day's fixing, and the period's rate", "Day", PERCENT_A_YEAR, [
        { label: name, tone: "nominal", period: "daily", points },
        { label: "Period", tone: "slate", style: "dashed", points: ends },
      ]),
    ],
    tables: [dayByDay(figures, decimals)],
  };
}
