import type { ChartLine } from "@/lib/charts/chart-spec";
import { realRate } from "@/lib/finance/inflation";
import { expectation, regimeChances } from "@/lib/finance/regimes";
import { termOfYears } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { itemAt, mean, range, recordOf } from "@/lib/lists";
import { optional } from "@/lib/refusal";
import { capitalised, formatNumber, formatOperand, formatPercent, formatTenor } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import {
  choiceField,
  curveDateField,
  type Field,
  labelled,
  marketField,
  numberField,
  percentField,
  shareField,
} from "../fields";
import { MarketSetting } from "../market-fills";

const REGIMES = ["recession", "expansion", "stagflation"] as const;
type Regime = (typeof REGIMES)[number];

function regimeFields<R extends Regime>(
  regime: R,
  rate: number,
  inflation: number,
  persistence: number,
): Record<`${R}${"Rate" | "Inflation" | "Persistence"}`, Field<number>> {
  const assuming = (value: number): { group: string; initial: string; assumed: boolean } => ({
    group: capitalised(regime),
    initial: String(value),
    assumed: true,
  });
  return {
    [`${regime}Rate`]: percentField(`Rate in ${regime}`, assuming(rate)),
    [`${regime}Inflation`]: percentField(`Inflation in ${regime}`, assuming(inflation)),
    [`${regime}Persistence`]: shareField(`Chance that ${regime} lasts another year`, assuming(persistence)),
  } as ReturnType<typeof regimeFields<R>>;
}

export const scenarios = defineCalculator({
  name: "scenarios",
  title: "Scenarios",
  question: "What if the regime changes?",
  summary:
    "The rate to expect when the economy moves between three regimes by chance. Every figure in them is an assumption, not a forecast.",
  fields: {
    current: choiceField("The first year is in", labelled(REGIMES), { initial: "expansion", assumed: true }),
    horizon: numberField("Horizon", { min: 1, max: 50, whole: true }, { suffix: "years", initial: "10" }),
    market: marketField("Compare with"),
    date: curveDateField,
    ...regimeFields("recession", 1.5, 1, 35),
    ...regimeFields("expansion", 4, 2.3, 85),
    ...regimeFields("stagflation", 7, 7.5, 60),
  },
  results: {
    nominal: percentResult("Expected nominal rate", { lead: true, help: "The mean over the horizon." }),
    real: percentResult("Expected real rate", { lead: true }),
    nominalLow: percentResult("Nominal, lowest start"),
    nominalHigh: percentResult("Nominal, highest start"),
    realLow: percentResult("Real, lowest start"),
    realHigh: percentResult("Real, highest start"),
  },
  reach: {
    current: ["nominal", "real"],
    ...recordOf(
      REGIMES.map((regime) => `${regime}Inflation` as const),
      () => ["real", "realLow", "realHigh"] as const,
    ),
  },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const [start, horizon] = [REGIMES.indexOf(form.value("current")), form.value("horizon")];
    const nominals = REGIMES.map((regime) => form.value(`${regime}Rate`));
    const reals = REGIMES.map((regime, index) =>
      toPercent(realRate(fromPercent(itemAt(nominals, index)), fromPercent(form.value(`${regime}Inflation`)))),
    );
    const persistence = REGIMES.map((regime) => fromPercent(form.value(`${regime}Persistence`)));
    const paths = REGIMES.map((_, from) => regimeChances(persistence, from, horizon));
    const path = itemAt(paths, start);
    const meanOver = (years: readonly (readonly number[])[], rates: readonly number[]): number =>
      mean(years.map((chances) => expectation(chances, rates)));
    const fromEachStart = (rates: readonly number[]): number[] => paths.map((years) => meanOver(years, rates));
    const [nominal, real] = [meanOver(path, nominals), meanOver(path, reals)];
    const market = optional(() =>
      form.use(setting.rate(termOfYears(horizon), { kind: "zero", compounding: "annual" })),
    );

    const line = (label: string, rates: readonly number[], tone: ChartLine["tone"]): ChartLine => ({
      label,
      tone,
      points: range(1, horizon).map((years) => [years, meanOver(path.slice(0, years), rates)]),
    });
    const weighted = (rates: readonly number[]): string =>
      `${itemAt(path, -1)
        .map((chance, regime) => `${formatNumber(chance, 4)} × ${formatOperand(itemAt(rates, regime))}`)
        .join(" + ")} = ${formatOperand(expectation(itemAt(path, -1), rates))}`;
    return {
      results: {
        nominal,
        real,
        nominalLow: Math.min(...fromEachStart(nominals)),
        nominalHigh: Math.max(...fromEachStart(nominals)),
        realLow: Math.min(...fromEachStart(reals)),
        realHigh: Math.max(...fromEachStart(reals)),
      },
      verdict:
        market === undefined
          ? undefined
          : `For comparison, the market's ${formatTenor(horizon)} zero rate was ${formatPercent(market)}, compounded annually, on ${form.curveDate}.`,
      workings: [
        {
          label: "Each year, a regime persists or gives way to one of the other two equally",
          formula: REGIMES.map(
            (regime, index) => `${regime} ${formatOperand(toPercent(itemAt(persistence, index)))}`,
          ).join(", "),
        },
        {
          label: `Expected nominal rate in year ${horizon}: each regime's chance × its rate`,
          formula: weighted(nominals),
        },
        { label: `Expected real rate in year ${horizon}, from each regime's Fisher rate`, formula: weighted(reals) },
        {
          label: `Means of years 1 to ${horizon}`,
          formula: `nominal ${formatOperand(nominal)}, real ${formatOperand(real)}`,
        },
      ],
      charts: [
        {
          title: "Expected mean rate by horizon",
          x: { kind: "number", label: "Years" },
          y: { label: "Percent a year", suffix: "%" },
          lines: [line("Nominal", nominals, "nominal"), line("Real", reals, "real")],
        },
      ],
      tables: [
        {
          title: "Year by year, in percent",
          columns: ["Year", ...REGIMES.map((regime) => `Chance of ${regime}`), "Nominal", "Real"],
          rows: path.map((chances, year) => [
            String(year + 1),
            ...chances.map((chance) => formatNumber(chance * 100, 0)),
            formatNumber(expectation(chances, nominals)),
            formatNumber(expectation(chances, reals)),
          ]),
        },
      ],
    };
  },
});
