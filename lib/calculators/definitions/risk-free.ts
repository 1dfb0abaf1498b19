import { MARKETS } from "@/lib/catalog/markets";
import { defaultSpreadOf, RATING_TABLE, RATINGS } from "@/lib/catalog/ratings";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { afterTax } from "@/lib/finance/capital";
import { type Compounding, convertRate, growthFactor } from "@/lib/finance/compounding";
import { realRate } from "@/lib/finance/inflation";
import { fromPercent, type Percent, type Rate, roundTo, toPercent, withoutNoise } from "@/lib/finance/units";
import { couponCompounding } from "@/lib/market/measure";
import { growthFormula } from "@/lib/market/rate-formulas";
import { invalid, optional } from "@/lib/refusal";
import { formatExact, formatNumber, formatOperand, formatPercent, formatSigned } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import {
  choiceField,
  curveDateField,
  labelled,
  marketField,
  moneyField,
  numberField,
  percentField,
  shareField,
  termField,
} from "../fields";
import type { Filled, Form } from "../form";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const ADJUSTMENTS = "Adjustments";
const HELPERS = "Help to set the adjustments";

const fields = {
  market: marketField(),
  term: termField("Term", "10y", ["3m", "1y", "5y", "10y", "30y"]),
  date: curveDateField,
  yield: percentField("Government yield"),
  inflation: percentField("Expected inflation", { max: 10_000 }),
  countryPremium: percentField("Country premium", {
    initial: "0",
    group: ADJUSTMENTS,
    help: "Add one for a foreign project priced on a Treasury base, or for a corporate borrower.",
  }),
  defaultSpread: percentField("Default spread", {
    initial: "0",
    group: ADJUSTMENTS,
    help: "Subtract one when the yield is a risky sovereign's own, to leave the risk-free part.",
  }),
  liquidityPremium: percentField("Liquidity premium", {
    initial: "0",
    group: ADJUSTMENTS,
    help: "Subtract what the yield pays for a bond that is hard to trade.",
  }),
  taxRate: shareField("Tax on interest", { initial: "0", group: ADJUSTMENTS }),
  amount: moneyField("Amount", { initial: "10000", group: ADJUSTMENTS }),
  rating: choiceField("Moody's rating", labelled(RATINGS), {
    group: HELPERS,
    help: `Sets the default spread from ${RATING_TABLE.author}'s table of ${RATING_TABLE.date}.`,
  }),
  cds: numberField(
    "CDS quote",
    { min: 0, max: 10_000 },
    { suffix: "bp", group: HELPERS, help: "Sets the default spread instead of a rating." },
  ),
  bidAsk: percentField("Bid-ask spread, of the price", {
    min: 0,
    max: 50,
    group: HELPERS,
    help: "Sets the liquidity premium: the cost of one round trip, spread over the term.",
  }),
};
type RiskFreeForm = Form<typeof fields>;

function defaultSpread(form: RiskFreeForm): Percent {
  form.eitherOr("rating", "cds");
  const [rating, cds] = [form.given("rating"), form.given("cds")];
  return form.fill("defaultSpread", (): Filled<number> => {
    if (rating)
      return {
        value: defaultSpreadOf(rating),
        origin: "derived",
        source: `${RATING_TABLE.author}: spread for ${rating}`,
        date: RATING_TABLE.date,
      };
    return cds === undefined
      ? { value: 0, origin: "default" }
      : { value: withoutNoise(cds / 100), origin: "derived", source: `your CDS quote of ${formatExact(cds)} bp` };
  });
}

function liquidityPremium(form: RiskFreeForm, years: number): Percent {
  const bidAsk = form.given("bidAsk");
  return form.fill("liquidityPremium", () =>
    bidAsk === undefined
      ? { value: 0, origin: "default" }
      : {
          value: withoutNoise(bidAsk / years),
          origin: "derived",
          source: `${formatExact(bidAsk)}% / ${formatExact(years)} years`,
        },
  );
}

function suggestInflation(form: RiskFreeForm, setting: MarketSetting): void {
  const past = optional(() => setting.pastInflation());
  if (past && setting.market === "us")
    form.suggest("inflation", `12-month CPI, ${formatPercent(past.value)}`, roundTo(past.value, 4));
  const { value } = MARKETS[setting.market].inflationTarget;
  form.suggest("inflation", `${value}% target`, value);
}

function growthChart(
  amount: number,
  nominal: Rate,
  inflation: Rate,
  compounding: Compounding,
  years: number,
): ChartSpec {
  const grown = (at: number): number => amount * growthFactor(nominal, compounding, at);
  return {
    title: `What ${formatNumber(amount, 0)} grows to, with interest reinvested`,
    x: { kind: "number", label: "Years" },
    y: { label: "Value", decimals: 0 },
    lines: [
      { label: "Nominal", tone: "nominal", points: sampled(0, years, grown, 10) },
      {
        label: "In today's money",
        tone: "real",
        points: sampled(0, years, (at) => grown(at) / growthFactor(inflation, "annual", at), 10),
      },
    ],
  };
}

export const riskFree = defineCalculator({
  name: "risk-free",
  title: "Risk-free rate",
  question: "What is my adjusted rate?",
  summary:
    "A government yield at your term, adjusted for country, default and liquidity risk, and then for inflation and tax.",
  fields,
  results: {
    nominal: percentResult("Nominal rate", { lead: true }),
    real: percentResult("Expected real rate", { lead: true, help: "Fisher, on the rate as quoted." }),
    effective: percentResult("Nominal less inflation", { help: "The usual shortcut." }),
    inflationAdjustedYield: percentResult("Real yield before adjustments"),
    realAnnual: percentResult("Real, compounded annually"),
    continuous: percentResult("Nominal, continuous"),
    afterTaxReal: percentResult("Real after tax"),
    futureValue: { label: "Amount at the end" },
    realFutureValue: { label: "In today's money" },
  },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    // A bond yield compounds with its coupons, even where the curve is quoted continuously.
    const compounding = couponCompounding({ market: MARKETS[setting.market] });
    const term = form.value("term");
    const years = setting.years(term);
    suggestInflation(form, setting);
    const quoted = form.fill("yield", () =>
      setting.rate(term, compounding === MARKETS[setting.market].compounding ? {} : { compounding }),
    );
    const expected = form.fill("inflation", () => setting.expectedInflation(term));
    const [country, spread, liquidity] = [
      form.value("countryPremium"),
      defaultSpread(form),
      liquidityPremium(form, years),
    ];
    const [tax, amount] = [form.value("taxRate"), form.value("amount")];

    const nominalPercent = withoutNoise(quoted + country - spread - liquidity);
    if (nominalPercent <= -100) throw invalid("The adjustments take the rate to −100% or below.", "defaultSpread");
    const [nominal, inflation] = [fromPercent(nominalPercent), fromPercent(expected)];
    const deflated = (before: Rate): Percent => toPercent(realRate(before, inflation));
    const futureValue = amount * growthFactor(nominal, compounding, years);
    const results = {
      nominal: nominalPercent,
      real: deflated(nominal),
      effective: nominalPercent - expected,
      inflationAdjustedYield: deflated(fromPercent(quoted)),
      realAnnual: deflated(convertRate(nominal, compounding, "annual")),
      continuous: toPercent(convertRate(nominal, compounding, "continuous")),
      afterTaxReal: deflated(afterTax(nominal, fromPercent(tax))),
      futureValue,
      realFutureValue: futureValue / growthFactor(inflation, "annual", years),
    };

    const show = formatOperand;
    const yearlyGrowth = growthFormula(nominalPercent, 1, compounding);
    const [n, byPrices] = [show(nominalPercent), `/ (1 + ${show(expected)}) − 1`];
    const components: [string, number][] = [
      ["Yield", quoted],
      ["Country", country],
      ["Default", -spread],
      ["Liquidity", -liquidity],
      ["Nominal", nominalPercent],
      ["Inflation", results.real - nominalPercent],
      ["Real", results.real],
    ];
    const isTotal = (name: string): boolean => ["Yield", "Nominal", "Real"].includes(name);
    const shown = components.filter(([name, value]) => isTotal(name) || value !== 0);
    const bars = (keep: (name: string) => boolean): [number, number][] =>
      shown.flatMap(([name, value], at) => (keep(name) ? [[at, value] as [number, number]] : []));
    const tips =
      form.inputs.yield?.origin === "market" &&
      form.inputs.inflation?.source?.includes("breakeven") &&
      nominalPercent === quoted
        ? quoted - expected
        : undefined;

    return {
      results,
      verdict:
        tips !== undefined && tips - results.real > 0.005
          ? `The real rate, ${formatPercent(results.real)}, sits under the TIPS yield, ${formatPercent(tips)}, because the quote compounds twice a year and Fisher takes it as it stands. Compounded annually first, it gives ${formatPercent(results.realAnnual)}.`
          : undefined,
      warnings: [
        ...(form.inputs.yield?.origin === "market" && spread === 0 ? setting.defaultRiskWarning() : []),
        form.inputs.defaultSpread?.date &&
          setting.date &&
          setting.date < RATING_TABLE.date &&
          `The spread for this rating is that of ${RATING_TABLE.date}, not of ${setting.date}.`,
        country !== 0 &&
          spread !== 0 &&
          "Both a country premium and a default spread are set. One adds a country's risk and the other takes it out, so you probably want only one.",
      ],
      workings: [
        {
          label: "Nominal: yield + country − default − liquidity",
          formula: `${show(quoted)} + ${show(country)} − ${show(spread)} − ${show(liquidity)} = ${n}`,
        },
        { label: "Real (Fisher)", formula: `(1 + ${n}) ${byPrices} = ${show(results.real)}` },
        { label: "Nominal less inflation", formula: `${n} − ${show(expected)} = ${show(results.effective)}` },
        {
          label: "Real yield before adjustments",
          formula: `(1 + ${show(quoted)}) ${byPrices} = ${show(results.inflationAdjustedYield)}`,
        },
        {
          label: `Real, from the ${compounding} rate compounded over a year`,
          formula: `(${yearlyGrowth}) ${byPrices} = ${show(results.realAnnual)}`,
        },
        { label: "Continuous", formula: `ln(${yearlyGrowth}) = ${show(results.continuous)}` },
        {
          label: "Real after tax",
          formula: `(1 + ${n} × (1 − ${show(tax)})) ${byPrices} = ${show(results.afterTaxReal)}`,
        },
      ],
      tables: [
        {
          title: "Components, with inflation by Fisher",
          columns: ["Step", "Percent"],
          rows: components.map(([name, value]) => [name, isTotal(name) ? formatNumber(value) : formatSigned(value, 2)]),
        },
      ],
      charts: [
        {
          title: "From the yield to the real rate",
          x: { kind: "category", label: "Step", names: shown.map(([name]) => name) },
          y: { label: "Percent a year", suffix: "%" },
          lines: [
            {
              label: "Nominal",
              tone: "nominal",
              style: "bars",
              points: bars((name) => name !== "Inflation" && name !== "Real"),
            },
            { label: "Inflation", tone: "inflation", style: "bars", points: bars((name) => name === "Inflation") },
            { label: "Real", tone: "real", style: "bars", points: bars((name) => name === "Real") },
          ],
        },
        growthChart(amount, nominal, inflation, compounding, years),
      ],
    };
  },
});
