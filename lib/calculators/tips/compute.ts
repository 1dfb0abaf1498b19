import { addMonths } from "@/lib/finance/days";
import { iBondCompositeRate, indexRatio } from "@/lib/finance/tips";
import { fromPercent, toPercent, withoutNoise } from "@/lib/finance/units";
import { optional } from "@/lib/refusal";
import { computing } from "../calculator";
import { assuming, dateField, folded, numberField, percentField, termField } from "../fields";
import { assumed, derived } from "../form";
import type { PriceLevel } from "../price-levels";
import { curveRate, type MarketDay } from "../setting";
import { announcedInflation, referenceIndex } from "./treasury-cpi";

const INDEX = { min: 1, max: 10_000 };

export const fields = {
  date: dateField("Date"),
  baseCpi: numberField("Base CPI", INDEX, {
    help: "From the bond's auction result.",
  }),
  term: termField("Term", "10y", ["5y", "10y", "30y"]),
  nominalYield: percentField("Nominal yield", { max: 100 }),
  realYield: percentField("TIPS yield", { max: 100 }),
  ...folded("I bond", {
    halfYearInflation: percentField("Half-year inflation", { max: 100 }),
    fixedRate: percentField("Fixed rate", { min: 0, max: 100, ...assuming(1) }),
  }),
};

/** The real curve can be a day behind, and a breakeven from two days would be wrong. */
function withBothCurves(day: MarketDay): MarketDay {
  const { both } = day.quotes;
  return both && "date" in both ? { ...day, quotes: { ...day.quotes, nominal: both, real: both } } : day;
}

export const compute = computing(fields, (form, { day, levels }: { day: MarketDay; levels: readonly PriceLevel[] }) => {
  const date = form.fill("date", () => derived(day.valuationDay, "the curve's day"));
  form.countFrom(day.valuationDay);
  const reference = referenceIndex(levels, date);
  const base = form.fill("baseCpi", () =>
    assumed(referenceIndex(levels, addMonths(date, -12)).value, "a bond dated a year before"),
  );
  const [term, common] = [form.value("term"), form.given("realYield") === undefined ? withBothCurves(day) : day];
  const nominal = optional(() => form.fill("nominalYield", () => curveRate(common, term)));
  const real = optional(() => form.fill("realYield", () => curveRate(common, term, { kind: "real" })));
  const fixed = form.value("fixedRate");
  const halfYear = optional(() => form.fill("halfYearInflation", () => announcedInflation(levels, date)));

  const yields =
    nominal === undefined || real === undefined
      ? undefined
      : { nominal, real, breakeven: withoutNoise(nominal - real), years: form.yearsOf(term, day) };
  const compositeRate =
    halfYear === undefined ? undefined : toPercent(iBondCompositeRate(fromPercent(fixed), fromPercent(halfYear)));
  const results = {
    referenceCpi: reference.value,
    indexRatio: indexRatio(reference.value, base),
    breakeven: yields?.breakeven,
    compositeRate,
  };
  return { results, date, reference, base, yields, fixed, halfYear };
});
export type Figures = ReturnType<typeof compute>;
