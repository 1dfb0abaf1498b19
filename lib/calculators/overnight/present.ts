import type { ChartPoint } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { dayNumber } from "@/lib/finance/days";
import { roundTo, toPercent } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import { formatCount, formatDay, formatExact, formatNumber, formatOperand, withArticle } from "@/lib/text/format";
import { step } from "@/lib/text/workings";
import type { Presentation, TextTable } from "../calculator";
import type { Taken } from "../form";
import type { Figures } from "./compute";

function dayByDay({
  days,
  growth,
  benchmark,
  principal,
  margin,
  observed,
  results,
  isShifted,
  floor,
}: Figures): TextTable {
  let [elapsed, before] = [0, 0];
  const rows = days.map((day, at) => {
    elapsed += day.days;
    // With a shift, the observed days stand for the loan's own, which may be more or fewer.
    const accrued =
      principal *
      (itemAt(growth, at) - 1 + (margin * elapsed) / (100 * benchmark.daysInYear)) *
      (results.days / observed);
    const interest = roundTo(accrued, 2) - before;
    before = roundTo(accrued, 2);
    const applied = floor === undefined ? [] : [formatExact(toPercent(day.rate))];
    return [
      day.date,
      String(day.days),
      day.fixedOn,
      formatExact(day.fixing),
      ...applied,
      formatNumber(itemAt(growth, at), 10),
      formatNumber(interest),
      formatNumber(accrued),
    ];
  });
  const columns = [
    isShifted ? "Observed day" : "Day",
    "Days",
    "Fixing of",
    "Fixing, %",
    ...(floor === undefined ? [] : ["After the floor, %"]),
    "Growth of 1",
    "Interest",
    "Accrued",
  ];
  return { title: "Day by day", columns, rows };
}

export function present(figures: Figures, { money }: Taken): Presentation {
  const { results, benchmark, start, end, until, principal, margin, averaging, growth, observed } = figures;
  const { name, daysInYear } = benchmark;
  const grown = formatNumber(itemAt(growth, -1), 12);
  const table = dayByDay(figures);
  const points = figures.days.map(({ date, rate }): ChartPoint => [dayNumber(date), toPercent(rate)]);
  return {
    verdict: `${money(principal, 0)} at ${name}${margin === 0 ? "" : ` plus ${formatExact(margin)}%`} ${until < end ? "has so far earned" : "earns"} ${money(results.interest)} in the ${formatCount(results.days, "day")} from ${formatDay(start)} to ${formatDay(until)}.`,
    notes: [
      `Our calculation from the fixings of ${withArticle(figures.credit)}, with ${daysInYear} days to the year. A bank that rounds the rate may differ by cents.`,
    ],
    warnings: [
      until < end &&
        `The period has not ended, or its last fixings are not out. This is what has accrued up to ${until}, not the invoice for ${end}.`,
      until < end && figures.isOverdue && `Newer ${name} fixings are overdue.`,
    ],
    workings: [
      step(
        averaging === "compound" ? "Growth of 1: the product over the days" : "Growth of 1: the sum over the days",
        `${averaging === "compound" ? "Π (1 +" : "1 + Σ ("} fixing × days / ${daysInYear}) = ${grown}`,
      ),
      step("Rate", `(${grown} − 1) × ${daysInYear} / ${observed} = ${formatOperand(results.rate)}`),
      step(
        "Interest",
        `${money(principal)} × (${formatOperand(results.rate)} + ${formatOperand(margin)}) × ${results.days} / ${daysInYear} = ${money(results.interest)}`,
      ),
    ],
    charts: [
      {
        title: "Each day's fixing, and the period's rate",
        x: { kind: "time", label: "Day" },
        y: PERCENT_A_YEAR,
        lines: [
          { label: name, tone: "nominal", period: "daily", points },
          {
            label: "Period",
            tone: "slate",
            style: "dashed",
            points: [itemAt(points, 0), itemAt(points, -1)].map(([day]) => [day, results.rate]),
          },
        ],
      },
    ],
    tables: [table],
  };
}
