import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { choiceField, labelled, MARKET_AND_DATE, percentField, termField } from "../form/fields";
import { byDefault, type Form } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { curveRate } from "../market/rates";
import type { ConvertInputs } from "./compute";

export const fields = {
  rate: percentField("Rate"),
  from: choiceField("It compounds", labelled(COMPOUNDINGS)),
  term: termField("Term", "1y"),
  ...MARKET_AND_DATE,
};

export function resolve(form: Form<typeof fields>, day: MarketDay): ConvertInputs {
  const term = form.value("term");
  const years = form.yearsOf(term, day);
  const from = form.fill("from", () => byDefault(marketOf(day).compounding));
  return { years, from, given: form.fill("rate", () => curveRate(day, term, { compounding: from })) };
}
