import { MARKETS } from "@/lib/catalog/markets";
import { hedgedYield, parityForward } from "@/lib/finance/interest-parity";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { invalid } from "@/lib/refusal";
import { formatExact, formatOperand } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { curveDateField, marketField, numberField, percentField, termField } from "../fields";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const foreignField = marketField("Foreign currency");
const ANNUAL_ZERO = { kind: "zero", compounding: "annual" } as const;

export const fxForward = defineCalculator({
  name: "fx-forward",
  title: "Currency forward",
  question: "What forward does interest parity imply?",
  summary: "The forward exchange rate at which lending at home and lending abroad with a hedge earn the same.",
  fields: {
    market: marketField("Domestic currency"),
    foreignMarket: { ...foreignField, view: { ...foreignField.view, initial: undefined } },
    spot: numberField(
      "Spot, domestic per foreign",
      { min: 0.000001, max: 1_000_000 },
      { initial: "1.1", assumed: true },
    ),
    term: termField("Term", "1y", ["3m", "1y", "5y"]),
    date: curveDateField,
    domesticRate: percentField("Domestic rate, annual"),
    foreignRate: percentField("Foreign rate, annual"),
    foreignYield: percentField("Yield of the foreign investment, annual"),
  },
  results: {
    forward: { label: "Forward", lead: true, decimals: 5 },
    points: { label: "Forward points", decimals: 1, help: "In 0.0001, or 0.01 for yen." },
    hedgedYield: percentResult("Hedged foreign yield"),
  },
  reach: { spot: ["forward", "points"] },
  calculate(form, store) {
    const home = MarketSetting.of(form, store);
    const homeCurrency = MARKETS[home.market].currency;
    const foreignMarket = form.fill("foreignMarket", () => ({
      value: homeCurrency === "EUR" ? "us" : "ea",
      origin: "default",
    }));
    const [abroad, foreignCurrency] = [
      new MarketSetting(store, foreignMarket, home.date),
      MARKETS[foreignMarket].currency,
    ];
    const [spot, term] = [form.value("spot"), form.value("term")];
    const years = home.years(term);
    const sameLength = { text: term.text, years };
    const domestic = form.fill("domesticRate", () => home.rate(sameLength, ANNUAL_ZERO));
    const foreign = form.fill("foreignRate", () => {
      if (homeCurrency !== foreignCurrency) return abroad.rate(sameLength, ANNUAL_ZERO);
      throw invalid(
        `Both markets are in ${homeCurrency}, so there is no exchange rate between them. Choose another.`,
        "foreignMarket",
      );
    });
    const earned = form.fill("foreignYield", () => ({ value: foreign, origin: "derived", source: "the foreign rate" }));

    const forwardAt = (at: number): number => parityForward(spot, fromPercent(domestic), fromPercent(foreign), at);
    const pointsPerUnit = homeCurrency === "JPY" ? 100 : 10_000;
    const results = {
      forward: forwardAt(years),
      points: (forwardAt(years) - spot) * pointsPerUnit,
      hedgedYield: toPercent(hedgedYield(fromPercent(earned), fromPercent(domestic), fromPercent(foreign))),
    };
    const [homeDay, foreignDay] = [form.inputs.domesticRate?.date, form.inputs.foreignRate?.date];
    const ratio = `(1 + ${formatOperand(domestic)}) / (1 + ${formatOperand(foreign)})`;
    return {
      results,
      verdict:
        "The currency with the higher rate is cheaper forward, which cancels its extra yield. A dealer's forward also carries a cross-currency basis.",
      warnings: [
        homeDay &&
          foreignDay &&
          homeDay !== foreignDay &&
          `The two rates are from different days, ${homeDay} and ${foreignDay}.`,
      ],
      workings: [
        {
          label: "Forward",
          formula: `${formatExact(spot)} × (${ratio})^${formatExact(years)} = ${formatExact(results.forward)}`,
        },
        {
          label: "Points",
          formula: `(${formatExact(results.forward)} − ${formatExact(spot)}) × ${formatExact(pointsPerUnit)} = ${formatExact(results.points, 2)}`,
        },
        {
          label: "Hedged foreign yield",
          formula: `(1 + ${formatOperand(earned)}) × ${ratio} − 1 = ${formatOperand(results.hedgedYield)}`,
        },
      ],
      charts: [
        {
          title: "The forward by term, at these two rates",
          x: { kind: "number", label: "Years" },
          y: { label: `${homeCurrency} per ${foreignCurrency}`, decimals: 4 },
          lines: [{ label: "Forward", tone: "slate", points: sampled(0, years, forwardAt, 12) }],
        },
      ],
    };
  },
});
