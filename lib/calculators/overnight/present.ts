import type { ChartLine, ChartPoint, ChartSpec } from "@/lib/charts/chart-spec";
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
import type { Sentence } from "@/lib/warnings/warning";
import type { Presentation, PresentContext } from "../calculator";
import { column, type ResultTable } from "../table";
import type { OvernightFigures, OvernightInputs } from "./compute";

type Figures = OvernightFigures & OvernightInputs;

/** Enough for the printed sum to give the printed interest to the cent. */
const SHOWN_DECIMALS = 10;
const PROJECTED_DECIMALS = 4;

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

/** With a lookback, a day to come may have its fixing already. */
export function statusOf({ days, outlook }: OvernightInputs, at: number): string {
  if (itemAt(days, at).isProjected) return "Projected";
  return outlook && at >= outlook.accruedDays ? "Fixed, to come" : "Accrued";
}

function fixingChart({ days, results, benchmark }: Figures): ChartSpec {
  const pointsOf = (projected: boolean): ChartPoint[] =>
    days
      .filter(({ isProjected }) => isProjected === projected)
      .map(({ date, rate }) => [dayNumber(date), toPercent(rate)]);
  const ends = [0, -1].map((at): ChartPoint => [dayNumber(itemAt(days, at).date), results.rate]);
  const lines: ChartLine[] = [
    { label: benchmark.name, tone: "nominal", period: "daily", points: pointsOf(false) },
    { label: "Projected", tone: "teal", style: "dotted", period: "daily", points: pointsOf(true) },
    { label: "Period", tone: "slate", style: "dashed", points: ends },
  ];
  const drawn = lines.filter(({ points }) => points.length > 0);
  return timeChart("Each day's fixing, and the period's rate", "Day", PERCENT_A_YEAR, drawn);
}

function outlookNote({ outlook, days, until, start, end, results }: Figures, money: PresentContext["money"]): Sentence {
  if (!outlook) return undefined;
  if (until === end) return "The period has ended, so nothing is projected.";
  const accrued = until > start ? `${money(results.accruedInterest ?? 0)} has accrued up to ${formatDay(until)}. ` : "";
  const first = days.find(({ isProjected }) => isProjected);
  if (!first) return `${accrued}All the fixings are out.`;
  return `${accrued}${first === days[0] ? "All the fixings" : `The fixings from ${formatDay(first.fixedOn)} on`} are projected from ${outlook.basis}.`;
}

function dayByDay(figures: Figures, decimals: number): ResultTable {
  const { days, growth, benchmark, principal, margin, observed, results, isShifted, floor, outlook } = figures;
  const placesOf = ({ fixing, rate, isProjected }: Figures["days"][number]): number =>
    Math.min(Math.max(placesIn(fixing), placesIn(toPercent(rate))), isProjected ? PROJECTED_DECIMALS : Infinity);
  const places = Math.max(2, ...days.map(placesOf));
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
    const status = outlook ? [statusOf(figures, at)] : [];
    return [day.date, day.days, day.fixedOn, day.fixing, ...applied, itemAt(growth, at), interest, accrued, ...status];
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
  return { title: "Day by day", columns: outlook ? [...columns, column("text", "Status")] : columns, rows, total };
}

export function present(figures: Figures, { money, decimals }: PresentContext): Presentation {
  const { results, benchmark, start, end, until, principal, margin, averaging, growth, observed } = figures;
  const { name, daysInYear } = benchmark;
  const grown = formatNumber(itemAt(growth, -1), 12);
  const ofMargin = roundTo((principal * margin * results.days) / (100 * daysInYear), decimals);
  const [exact, used] = [figures.exact, results.rate].map((rate) => bracketed(`${formatExact(rate, SHOWN_DECIMALS)}%`));
  const [last, isAhead] = [figures.outlook ? end : until, figures.outlook?.basis !== undefined];
  const earns = isAhead ? "is projected to earn" : last < end ? "has so far earned" : "earns";
  return {
    verdict: `${money(principal, 0)} at ${name}${margin === 0 ? "" : ` plus ${formatExact(margin)}%`} ${earns} ${money(results.interest)} in the ${formatCount(results.days, "day")} from ${formatDay(start)} to ${formatDay(last)}.`,
    notes: [
      outlookNote(figures, money),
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
    charts: [fixingChart(figures)],
    tables: [dayByDay(figures, decimals)],
  };
}
