import { COMPOUNDINGS, convertRate, growthFactor } from "@/lib/finance/compounding";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { recordOf } from "@/lib/core/arrays";
import { computing } from "../calculator";
import { choiceField, labelled, MARKET_AND_DATE, percentField, termField } from "../form/fields";
import { byDefault } from "../form/form";
import { curveRate, type MarketDay, marketOf } from "../market/rates";

export const fields = {
  rate: percentField("Rate"),
  from: choiceField("It compounds", labelled(COMPOUNDINGS)),
  term: termField("Term", "1y", ["3m", "1y", "10y"]),
  ...MARKET_AND_DATE,
};

export const compute = computing(fields, (form, day: MarketDay) => {
  const term = form.value("term");
  const years = form.yearsOf(term, day);
  const from = form.fill("from", () => byDefault(marketOf(day).compounding));
  const given = form.fill("rate", () => curveRate(day, term, { compounding: from }));
  const results = recordOf(COMPOUNDINGS, (to) => toPercent(convertRate(fromPercent(given), from, to, years)));
  return { results, given, from, years, growth: growthFactor(fromPercent(given), from, years) };
});
export type Figures = ReturnType<typeof compute>;
