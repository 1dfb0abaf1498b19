import { MONTH_WITHOUT_CPI } from "@/lib/catalog/price-index";
import { unavailable } from "@/lib/core/refusal";
import { addMonths } from "@/lib/finance/days";
import { formatMonth } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import * as field from "../form/fields";
import type { Form, Sourced } from "../form/form";
import { periodLevel, type PriceLevel } from "../market/price-levels";
import type { InflationInputs } from "./compute";

export const fields = {
  amount: field.money("Amount", { initial: "100" }),
  from: field.monthOrYear("From", "2000-01"),
  to: field.monthOrYear("To"),
};

export function resolve(form: Form<typeof fields>, levels: readonly PriceLevel[]): InflationInputs {
  const amount = form.value("amount");
  function newest(): Sourced<string> {
    const level = levels.at(-1);
    if (!level) throw unavailable("The store has no price index yet.");
    return { value: level.date.slice(0, 7), source: `${creditOf([level])}: the newest month` };
  }
  const periods = { from: form.value("from"), to: form.fill("to", newest) };
  form.pin("to", periods.to);
  for (const name of (["from", "to"] as const).filter((end) => `${periods[end]}-01` === MONTH_WITHOUT_CPI)) {
    for (const beside of [-1, 1].map((shift) => addMonths(MONTH_WITHOUT_CPI, shift)))
      form.suggest(name, formatMonth(beside), beside.slice(0, 7));
  }
  const [from, to] = [periodLevel(levels, periods.from, "from"), periodLevel(levels, periods.to, "to")];
  form.warnings.push(...[...from.months, ...to.months].flatMap(({ warnings = [] }) => warnings));
  return { amount, from, to, levels };
}
