import type { ChartPoint, ChartSpec } from "@/lib/charts/chart-spec";
import { numberChart, PERCENT_A_YEAR, sampled } from "@/lib/charts/line-charts";
import { shownSteps, waterfall, type WaterfallStep } from "@/lib/charts/waterfall";
import { withoutNoise } from "@/lib/finance/units";
import { formatOperand, formatPercent, formatYears } from "@/lib/text/format";
import { growthFormula } from "@/lib/text/workings";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Workings } from "../calculator";
import { column, type ResultTable } from "../table";
import { compute, type RiskFreeFigures, type RiskFreeInputs } from "./compute";

type Figures = RiskFreeInputs & RiskFreeFigures;

function workings({ results, compounding, ...given }: Figures): Workings {
  const show = formatOperand;
  const [n, y, expected] = [results.nominal, given.quoted, given.expected].map(show);
  const [yearlyGrowth, byPrices] = [growthFormula(results.nominal, 1, compounding), `/ (1 + ${expected}) − 1`];
  return {
    "Nominal: yield + country − default − liquidity": `${y} + ${show(given.country)} − ${show(given.spread)} − ${show(given.liquidity)} = ${n}`,
    "Real (Fisher)": `(1 + ${n}) ${byPrices} = ${show(results.real)}`,
    "Cross term: what inflation takes from the real interest itself": `−${show(results.real)} × ${expected} = ${show(results.real - results.effective)}`,
    "Nominal less inflation": `${n} − ${expected} = ${show(results.effective)}`,
    "Real yield before adjustments": `(1 + ${y}) ${byPrices} = ${show(results.inflationAdjustedYield)}`,
    [`Real, from the ${compounding} rate compounded over a year`]: `(${yearlyGrowth}) ${byPrices} = ${show(results.realAnnual)}`,
    Continuous: `ln(${yearlyGrowth}) = ${show(results.continuous)}`,
    "Real after tax": `(1 + ${n} × (1 − ${show(given.taxRate)})) ${byPrices} = ${show(results.afterTaxReal)}`,
  };
}

/** Fisher divides, so inflation takes a little more than its own rate. That remainder is a step of its own. */
function stepsOf({ results, quoted, country, spread, liquidity, expected }: Figures): WaterfallStep[] {
  const { nominal, real } = results;
  const adjusted: WaterfallStep[] = [
    { name: "Yield", tone: "nominal", value: quoted, isTotal: true },
    { name: "Country", tone: "slate", value: country },
    { name: "Default", tone: "slate", value: -spread },
    { name: "Liquidity", tone: "slate", value: -liquidity },
  ];
  return [
    ...(country || spread || liquidity ? adjusted : []),
    { name: "Nominal", tone: "nominal", value: nominal, isTotal: true },
    { name: "Inflation", tone: "inflation", value: -expected },
    { name: "Cross term", tone: "inflation", value: withoutNoise(real - nominal + expected) },
    { name: "Real", tone: "real", value: real, isTotal: true },
  ];
}

function components(steps: readonly WaterfallStep[]): ResultTable {
  return {
    title: "Components, with inflation by Fisher",
    columns: [column("text", "Step"), column("percent", "Percent", 2, "signed")],
    rows: steps.map(({ name, value }) => [name, value]),
    subtotals: steps.flatMap(({ isTotal }, at) => (isTotal ? at : [])),
  };
}

function growthChart(inputs: RiskFreeInputs, money: PresentContext["money"]): ChartSpec {
  const points = (result: "futureValue" | "realFutureValue"): ChartPoint[] =>
    sampled(0, inputs.years, (years) => compute({ ...inputs, years }).results[result], 10);
  return numberChart(
    `What ${money(inputs.amount, 0)} grows to, with interest reinvested`,
    { label: "Years" },
    { label: "Value", decimals: 0 },
    [
      { label: "Nominal", tone: "nominal", points: points("futureValue") },
      { label: "In today's money", tone: "real", points: points("realFutureValue") },
    ],
  );
}

export function present(figures: Figures, { inputs, money }: PresentContext): Presentation {
  const { results, inflationBasis, quoted, expected } = figures;
  const { nominal, real } = results;
  const steps = stepsOf(figures);
  const isTips = inputs.yield?.origin === "market" && inflationBasis === "breakeven" && nominal === quoted;
  return {
    verdict: `${money(figures.amount, 0)} grows to ${money(results.futureValue, 0)} in ${formatYears(figures.years)}, which buys what ${money(results.realFutureValue, 0)} buys today.`,
    notes: [
      inflationBasis === "past" && "Past inflation stands in for what was expected.",
      isTips &&
        quoted - expected - real > 0.005 &&
        `The real rate sits under the TIPS yield of ${formatPercent(quoted - expected)}, because the quote compounds twice a year and Fisher takes it as it stands.`,
    ],
    workings: workings(figures),
    tables: [components(shownSteps(steps))],
    charts: [waterfall("From the yield to the real rate", PERCENT_A_YEAR, steps), growthChart(figures, money)],
  };
}

export function warn({ country, spread }: Figures): SentencesByCode {
  return {
    "country-and-default":
      country !== 0 &&
      spread !== 0 &&
      "Both a country premium and a default spread are set. One adds a country's risk and the other takes it out, so you probably want only one.",
  };
}
