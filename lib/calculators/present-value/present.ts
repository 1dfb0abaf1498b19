import type { ChartLine, ChartSpec, Tone } from "@/lib/charts/chart-spec";
import { groupBy, itemAt, sum } from "@/lib/core/arrays";
import {
  type CashFlow,
  discounted,
  finalRate,
  growingFlows,
  presentValue,
  type RateAt,
} from "@/lib/finance/cash-flows";
import { SAME_TERM } from "@/lib/finance/quotes";
import { roundedToSum } from "@/lib/finance/rounding";
import { fromPercent, type Percent, rate, toPercent } from "@/lib/finance/units";
import {
  formatDay,
  formatExact,
  formatList,
  formatNumber,
  formatOperand,
  formatPercent,
  withArticle,
} from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Workings } from "../calculator";
import { type Cell, column, type ResultTable } from "../table";
import { HIGHEST_IRR, type PresentValueFigures, type PresentValueInputs } from "./compute";

type Figures = PresentValueInputs & PresentValueFigures;

const GRID_STEPS = [-2, -1, 0, 1, 2];

function terminalSteps({ last, rateAt, terminal, longRun, flat }: Figures, show: (amount: number) => string): Workings {
  if (!terminal) return {};
  if (flat !== undefined) {
    const [r, g] = [formatOperand(longRun), formatOperand(toPercent(terminal.growth))];
    const worth = terminal.written + terminal.beyond;
    const atEnd = show(worth / discounted({ ...last, amount: 1 }, rateAt));
    return {
      "Terminal value at the last flow, by Gordon's formula": `${formatExact(last.amount, 2)} × (1 + ${g}) / (${r} − ${g}) = ${atEnd}`,
      Discounted: `${atEnd} / (1 + ${r})^${formatExact(last.years)} = ${show(worth)}`,
    };
  }
  const grown = growingFlows(last, terminal.growth);
  const final = itemAt(grown, -1);
  const [g, f, end] = [formatOperand(toPercent(terminal.growth)), formatOperand(longRun), formatExact(final.years)];
  return {
    [`Terminal value to year ${end}: the last flow, grown each year and discounted at that year's rate`]: `Σ ${formatExact(last.amount, 2)} × (1 + ${g})^k × its discount factor, for k = 1 to ${grown.length} = ${show(terminal.written)}`,
    [`Terminal value after year ${end}, at that year's forward rate`]: `${formatExact(discounted(final, rateAt))} × (1 + ${g}) / (${f} − ${g}) = ${show(terminal.beyond)}`,
  };
}

function yearlyChart({ flows, rateAt }: Figures, decimals: number): ChartSpec {
  const years = [...groupBy(flows, (flow) => Math.ceil(flow.years - SAME_TERM))];
  const bars = (label: string, tone: Tone, worth: (flow: CashFlow) => number): ChartLine => ({
    label,
    tone,
    style: "bars",
    points: years.map(([, due], at) => [at, sum(due.map(worth))]),
  });
  return {
    title: "Each year's flows, and their worth today",
    x: { kind: "category", label: "Year", names: years.map(([year]) => String(year)) },
    y: { label: "By year", decimals },
    lines: [
      bars("Amount", "slate", ({ amount }) => amount),
      bars("Worth today", "nominal", (flow) => discounted(flow, rateAt)),
    ],
  };
}

function irrWarning({ irrs, results }: Figures): string | undefined {
  if (!irrs || results.irr !== undefined) return undefined;
  if (irrs.length === 0) return "There is no IRR: no rate was found that makes these flows worth that price.";
  const written = irrs
    .slice(0, 5)
    .map((irr) => (irr > HIGHEST_IRR ? `over ${formatPercent(HIGHEST_IRR, 0)}` : formatPercent(irr)));
  if (irrs.length === 1) return `The IRR is ${formatList(written)} a year. Go by the present value instead.`;
  return `There is more than one IRR, because the flows change sign: ${formatList(written)}. Go by the present value instead.`;
}

/** The spread moves by points, and the growth by halves. */
function gridTable({ flows, last, base, spread, terminalGrowth }: Figures): ResultTable {
  const growths = terminalGrowth === undefined ? [undefined] : GRID_STEPS.map((by) => terminalGrowth + by / 2);
  function valueAt(over: Percent, percent: Percent | undefined): number | null {
    const rateAt: RateAt = (years) => rate(base(years) + fromPercent(over));
    const growth = percent === undefined ? undefined : fromPercent(percent);
    return growth === undefined || finalRate(last, rateAt) > growth ? presentValue(flows, rateAt, growth) : null;
  }
  const labels = growths.map((growth) => (growth === undefined ? "Value" : `Growth ${formatPercent(growth)}`));
  return {
    title: terminalGrowth === undefined ? "Value against spread" : "Value against spread and growth",
    columns: [column("percent", "Spread, %"), ...labels.map((label) => column("money", label))],
    rows: GRID_STEPS.map((by) => [spread + by, ...growths.map((growth) => valueAt(spread + by, growth))]),
  };
}

function flatRateOf({ flat, spread }: Figures): string | undefined {
  return flat === undefined ? undefined : `${formatExact(flat + spread, 4)}%`;
}

export function present(figures: Figures, { curveDate, money, decimals }: PresentContext): Presentation {
  const { results, today, flows, last, rateAt, terminal } = figures;
  const flat = flatRateOf(figures);
  const show = (amount: number): string => formatNumber(amount, decimals);
  const formula = (flow: CashFlow): string =>
    `${formatExact(flow.amount, 2)} / (1 + ${formatOperand(toPercent(rateAt(flow.years)))})^${formatExact(flow.years)} = ${show(discounted(flow, rateAt))}`;
  const worths = roundedToSum(
    [results.terminalValue ?? 0, ...flows.map((flow) => discounted(flow, rateAt))],
    decimals,
  ).slice(1);
  const amounts = roundedToSum(
    flows.map(({ amount }) => amount),
    decimals,
  );
  const rows = flows.map((flow, at): Cell[] => [
    flow.years,
    amounts[at],
    toPercent(rateAt(flow.years)),
    discounted({ ...flow, amount: 1 }, rateAt),
    worths[at],
  ]);
  if (results.terminalValue !== undefined)
    rows.push(["Terminal", undefined, undefined, undefined, results.terminalValue]);
  return {
    verdict: `${flows.length > 1 ? `${formatNumber(flows.length, 0)} flows that sum to` : "One flow of"} ${money(sum(flows.map(({ amount }) => amount)))}${terminal ? ", and their growth for ever," : ""} ${flows.length > 1 || terminal ? "are" : "is"} worth ${money(results.presentValue)} on ${formatDay(today)}${flat ? `, at ${flat}` : ""}.`,
    notes: [curveDate && `Discounted on the curve of ${curveDate}, from ${withArticle(figures.publisher ?? "")}.`],
    charts: [yearlyChart(figures, decimals)],
    workings: {
      "The first flow": formula(itemAt(flows, 0)),
      "The last flow; the table has the rest": flows.length > 1 && formula(last),
      ...terminalSteps(figures, show),
      "Present value": `the sum of all = ${show(results.presentValue)}`,
    },
    tables: [
      {
        title: "Flow by flow",
        columns: [
          column("number", "Years", 3, "short"),
          column("money", "Amount"),
          column("percent", "Rate, %", 4),
          column("number", "Discount factor", 6),
          column("money", "Worth today"),
        ],
        rows,
        total: ["Total", sum(amounts), undefined, undefined, results.presentValue],
      },
      gridTable(figures),
    ],
  };
}

export function warn(figures: Figures): SentencesByCode {
  const { results, spread, flows, last, terminal } = figures;
  const flat = flatRateOf(figures);
  return {
    "spread-on-flat-rate":
      flat &&
      spread !== 0 &&
      `The spread is added to your flat rate, which makes ${flat}. A WACC already holds the risk: with one, set the spread to 0.`,
    "no-single-irr": irrWarning(figures),
    "growth-near-rate":
      terminal &&
      results.down100 === undefined &&
      `Growth is within a point of the long-run rate, ${formatPercent(figures.longRun)}, so a small change in either moves the value a great deal.`,
    "terminal-flow-not-yearly":
      terminal &&
      last.years - (flows.at(-2)?.years ?? -1) < 0.9 &&
      "The last flows are under a year apart, but the terminal value repeats only the very last, once a year.",
    "negative-terminal-flow":
      terminal && last.amount < 0 && "The last flow is negative, so the terminal value is a loss that grows for ever.",
  };
}
