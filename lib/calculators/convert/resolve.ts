import { COMPOUNDINGS } from "@/lib/finance/compounding";
import * as field from "../form/fields";
import { byDefault, type Form } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { curveRate } from "../market/rates";
import type { ConvertInputs } from "./compute";

export const fields = {
  rate: field.percent("Rate"),
  from: field.choice("It compounds", field.labelled(COMPOUNDINGS)),
  term: field.term("Term", "1y"),
  ...field.MARKET_AND_DATES,
};

export function resolve(form: Form<typeof fields>, day: MarketDay): ConvertInputs {
  const term = form.value("term");
  const years = form.yearsOf(term, day);
  const from = form.fill("from", () => byDefault(marketOf(day).compounding));
  return { years, from, given: form.fill("rate", () => curveRate(day, term, { compounding: from })) };
}
