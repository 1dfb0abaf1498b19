import type { ChartSpec } from "@/lib/charts/chart-spec";
import { utcDay } from "@/lib/clock";
import { growthFactor } from "@/lib/finance/compounding";
import { addMonths, type Day, dayOf, dayOfMonthOf, daysInMonth, monthNumberOf, yearOf } from "@/lib/finance/days";
import { termOfYears } from "@/lib/finance/terms";
import { iBondCompositeRate, indexRatio } from "@/lib/finance/tips";
import { fromPercent, type Percent, roundTo, toPercent, withoutNoise } from "@/lib/finance/units";
import { creditOf } from "@/lib/market/evidence";
import { priceLevel, referenceIndex, treasuryCpi } from "@/lib/market/price-level";
import { optional, unavailable } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { formatExact, formatMonth, formatOperand, formatPercent, formatYears } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { dateField, numberField, percentField, termField } from "../fields";
import type { Filled } from "../form";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const FIRST_I_BOND: Day = "1998-09-01";
const INDEX = { min: 1, max: 10_000 };
const [COMPARISON, I_BOND] = ["TIPS against a nominal note", "I bond"];

/** I bond rates are set each May and November, from the index's rise over the six months that ended two months before. */
function announcedInflation(store: Snapshot, date: Day): Filled<number> {
  const month = monthNumberOf(date);
  const end = month >= 5 && month < 11 ? dayOf(yearOf(date), 3) : dayOf(yearOf(date) - (month < 5 ? 1 : 0), 9);
  if (date < FIRST_I_BOND) throw unavailable("There were no I bonds yet.");
  const start = addMonths(end, -6);
  return {
    value: roundTo((treasuryCpi(store, end) / treasuryCpi(store, start) - 1) * 100, 2),
    source: `${creditOf([priceLevel(store, end)])}: CPI from ${formatMonth(start)} to ${formatMonth(end)}`,
  };
}

function onDay(setting: MarketSetting, day: Day | undefined): MarketSetting {
  const isUsual = day === undefined || day === optional(() => setting.rate(termOfYears(10)).date);
  return isUsual ? setting : new MarketSetting(setting.store, setting.market, day);
}

function outcomes(years: number, nominal: Percent, real: Percent, fixed: Percent): ChartSpec {
  const grown = (quoted: Percent, inflation: Percent): number =>
    100 *
    growthFactor(fromPercent(quoted), "semiannual", years) *
    growthFactor(fromPercent(inflation), "annual", years);
  const breakeven = withoutNoise(nominal - real);
  const [from, to] = [Math.min(0, Math.floor(breakeven)), Math.max(6, Math.ceil(breakeven) + 1)];
  const across = (valueAt: (inflation: Percent) => number): ChartSpec["lines"][number]["points"] =>
    sampled(from, to, valueAt, 12);
  return {
    title: `What 100 becomes in ${formatYears(years)}, before tax`,
    x: { kind: "number", label: "Average inflation", suffix: "%" },
    y: { label: "Dollars", decimals: 0 },
    lines: [
      { label: "Nominal note", tone: "nominal", points: across(() => grown(nominal, 0)) },
      { label: "TIPS", tone: "real", points: across((inflation) => grown(real, inflation)) },
      { label: "I bond", tone: "plum", points: across((inflation) => Math.max(100, grown(fixed, inflation))) },
    ],
    marks: [{ x: breakeven, label: `Breakeven ${formatPercent(breakeven)}` }],
  };
}

export const tips = defineCalculator({
  name: "tips",
  title: "TIPS and I bonds",
  question: "TIPS, a nominal note or an I bond?",
  summary:
    "How inflation has adjusted a TIPS's principal, which bond wins at each rate of inflation, and what an I bond pays.",
  fields: {
    date: dateField("Date"),
    baseCpi: numberField("Base CPI", INDEX, {
      help: "The reference CPI on the bond's dated date, from its auction result.",
    }),
    term: termField("Term", "10y", ["5y", "10y", "30y"]),
    nominalYield: percentField("Nominal yield", { group: COMPARISON, max: 100 }),
    realYield: percentField("TIPS yield", { group: COMPARISON, max: 100 }),
    fixedRate: percentField("Fixed rate", { group: I_BOND, min: 0, max: 100, initial: "1", assumed: true }),
    halfYearInflation: percentField("Half-year inflation", { group: I_BOND, max: 100 }),
  },
  results: {
    breakeven: percentResult("Breakeven inflation", { lead: true }),
    indexRatio: { label: "Index ratio", decimals: 5, lead: true, help: "Multiplies the principal." },
    referenceCpi: { label: "Reference CPI", decimals: 5 },
    compositeRate: percentResult("I bond composite rate"),
  },
  reach: { baseCpi: ["indexRatio"], fixedRate: ["compositeRate"] },
  calculate(form, store) {
    const newest = new MarketSetting(store, "us", undefined, form);
    const date = form.fill("date", () => ({
      value: newest.valuationDay,
      origin: "derived",
      source: "the curve's day",
    }));
    // The index is known up to two months ahead, and the curves are not.
    const setting =
      form.given("date") && date <= utcDay(store.now) ? new MarketSetting(store, "us", date, form) : newest;
    form.valuationDay = setting.valuationDay;
    const reference = referenceIndex(store, date);
    const base = form.fill("baseCpi", () => ({
      value: referenceIndex(store, addMonths(date, -12)).value,
      origin: "assumption",
      source: "a bond dated a year before",
    }));
    const term = form.value("term");
    // The real curve can be a day behind, and a breakeven from two days would be wrong.
    const common =
      form.given("realYield") === undefined
        ? optional(() => setting.rate(term, { kind: "breakeven" }).date)
        : undefined;
    const nominal = optional(() => form.fill("nominalYield", () => onDay(setting, common).rate(term)));
    const real = optional(() => form.fill("realYield", () => onDay(setting, common).rate(term, { kind: "real" })));
    const fixed = form.value("fixedRate");
    const halfYear = optional(() => form.fill("halfYearInflation", () => announcedInflation(store, date)));

    const isAssumed = form.inputs.fixedRate?.origin === "assumption";
    const ratio = indexRatio(reference.value, base);
    const composite =
      halfYear === undefined ? undefined : toPercent(iBondCompositeRate(fromPercent(fixed), fromPercent(halfYear)));
    const yields =
      nominal === undefined || real === undefined
        ? undefined
        : { nominal, real, breakeven: withoutNoise(nominal - real) };
    const [from, to, f, h] = [
      formatExact(reference.from),
      formatExact(reference.to),
      formatOperand(fixed),
      formatOperand(halfYear ?? 0),
    ];
    return {
      results: {
        referenceCpi: reference.value,
        indexRatio: ratio,
        breakeven: yields?.breakeven,
        compositeRate: composite,
      },
      verdict:
        yields &&
        `The TIPS beats the nominal note if inflation averages more than about ${formatPercent(yields.breakeven)}. Its real yield is ${formatPercent(yields.real)}, against an I bond's ${isAssumed ? "assumed " : ""}fixed ${formatPercent(fixed)}, but an I bond can never fall in price.`,
      warnings: [
        ...reference.warnings,
        isAssumed &&
          composite !== undefined &&
          `The I bond rate is not a published one: it rests on an assumed fixed rate of ${formatPercent(fixed)}. Type your bond's own.`,
        !yields && `The store lacks a nominal or TIPS yield for ${date}. Type both to compare the bonds.`,
      ],
      workings: [
        {
          label: `Reference CPI, from BLS's index for ${reference.months}`,
          formula: `${from} + ${dayOfMonthOf(date) - 1}/${daysInMonth(date)} × (${to} − ${from}) = ${formatExact(reference.value)}`,
        },
        {
          label: "Index ratio, cut to six decimals and rounded to five",
          formula: `${formatExact(reference.value)} / ${formatExact(base)} = ${formatExact(ratio)}`,
        },
        ...(yields
          ? [
              {
                label: "Breakeven",
                formula: `${formatOperand(yields.nominal)} − ${formatOperand(yields.real)} = ${formatOperand(yields.breakeven)}`,
              },
            ]
          : []),
        ...(composite === undefined
          ? []
          : [
              {
                label: "I bond composite rate, never below 0",
                formula: `${f} + 2 × ${h} + ${f} × ${h} = ${formatOperand(composite)}`,
              },
            ]),
      ],
      charts: yields ? [outcomes(setting.years(term), yields.nominal, yields.real, fixed)] : [],
    };
  },
});
