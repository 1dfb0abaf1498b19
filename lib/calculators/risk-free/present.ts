import { RATING_TABLE } from "@/lib/catalog/ratings";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { numberChart, PERCENT_A_YEAR, sampled } from "@/lib/charts/sampled";
import { capitalised, formatNumber, formatOperand, formatPercent, formatSigned } from "@/lib/text/format";
import { growthFormula, step, type Working } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import type { Taken } from "../form";
import { defaultRiskWarnings } from "../setting";
import type { Figures } from "./compute";

function workings({ results, compounding, ...given }: Figures): Working[] {
  const show = formatOperand;
  const [n, y, expected] = [results.nominal, given.quoted, given.expected].map(show);
  const [yearlyGrowth, byPrices] = [growthFormula(results.nominal, 1, compounding), `/ (1 + ${expected}) − 1`];
  return [
    step(
      "Nominal: yield + country − default − liquidity",
      `${y} + ${show(given.country)} − ${show(given.spread)} − ${show(given.liquidity)} = ${n}`,
    ),
    step("Real (Fisher)", `(1 + ${n}) ${byPrices} = ${show(results.real)}`),
    step("Nominal less inflation", `${n} − ${expected} = ${show(results.effective)}`),
    step("Real yield before adjustments", `(1 + ${y}) ${byPrices} = ${show(results.inflationAdjustedYield)}`),
    step(
      `Real, from the ${compounding} rate compounded over a year`,
      `(${yearlyGrowth}) ${byPrices} = ${show(results.realAnnual)}`,
    ),
    step("Continuous", `ln(${yearlyGrowth}) = ${show(results.continuous)}`),
    step("Real after tax", `(1 + ${n} × (1 − ${show(given.taxRate)})) ${byPrices} = ${show(results.afterTaxReal)}`),
  ];
}

const isTotal = (name: string): boolean => ["Yield", "Nominal", "Real"].includes(name);

function stepsChart(components: readonly [string, number][]): ChartSpec {
  const shown = components.filter(([name, value]) => isTotal(name) || value !== 0);
  const lines = (["nominal", "inflation", "real"] as const).map((tone): ChartLine => {
    const label = capitalised(tone);
    const belongs = (name: string): boolean => (name === "Inflation" || name === "Real" ? name : "Nominal") === label;
    return {
      label,
      tone,
      style: "bars",
      points: shown.flatMap(([name, value], at) => (belongs(name) ? [[at, value] as const] : [])),
    };
  });
  return {
    title: "From the yield to the real rate",
    x: { kind: "category", label: "Step", names: shown.map(([name]) => name) },
    y: PERCENT_A_YEAR,
    lines,
  };
}

function growthChart({ amount, years, grown, grownInTodaysMoney }: Figures): ChartSpec {
  return numberChart(
    `What ${formatNumber(amount, 0)} grows to, with interest reinvested`,
    { label: "Years" },
    { label: "Value", decimals: 0 },
    [
      { label: "Nominal", tone: "nominal", points: sampled(0, years, grown, 10) },
      { label: "In today's money", tone: "real", points: sampled(0, years, grownInTodaysMoney, 10) },
    ],
  );
}

export function present(figures: Figures, { inputs }: Taken): Presentation {
  const { results, day, quoted, country, spread, liquidity, expected } = figures;
  const { nominal, real } = results;
  const components = Object.entries({
    Yield: quoted,
    Country: country,
    Default: -spread,
    Liquidity: -liquidity,
    Nominal: nominal,
    Inflation: real - nominal,
    Real: real,
  });
  const rows = components.map(([name, value]) => [name, isTotal(name) ? formatNumber(value) : formatSigned(value, 2)]);
  const [isFromMarket, asked] = [inputs.yield?.origin === "market", day.quotes.requested];
  const isTips = isFromMarket && inputs.inflation?.source?.includes("breakeven") && nominal === quoted;
  return {
    verdict:
      isTips && quoted - expected - real > 0.005
        ? `The real rate, ${formatPercent(real)}, sits under the TIPS yield, ${formatPercent(quoted - expected)}, because the quote compounds twice a year and Fisher takes it as it stands. Compounded annually first, it gives ${formatPercent(results.realAnnual)}.`
        : undefined,
    warnings: [
      ...(isFromMarket && spread === 0 ? defaultRiskWarnings(day) : []),
      inputs.defaultSpread?.date &&
        asked &&
        asked < RATING_TABLE.date &&
        `The spread for this rating is that of ${RATING_TABLE.date}, not of ${asked}.`,
      country !== 0 &&
        spread !== 0 &&
        "Both a country premium and a default spread are set. One adds a country's risk and the other takes it out, so you probably want only one.",
    ],
    workings: workings(figures),
    tables: [{ title: "Components, with inflation by Fisher", columns: ["Step", "Percent"], rows }],
    charts: [stepsChart(components), growthChart(figures)],
  };
}
