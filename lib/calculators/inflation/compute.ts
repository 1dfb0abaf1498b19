import { MONTH_WITHOUT_CPI } from "@/lib/catalog/price-index";
import { addMonths } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { toPercent } from "@/lib/finance/units";
import { itemAt } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import { formatMonth } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { computing } from "../calculator";
import { moneyField, monthOrYearField } from "../form/fields";
import type { Sourced } from "../form/form";
import { periodLevel, type PriceLevel } from "../market/price-levels";

export const fields = {
  amount: moneyField("Amount", { initial: "100" }),
  from: monthOrYearField("From", "2000-01"),
  to: monthOrYearField("To"),
};

export const compute = computing(fields, (form, levels: readonly PriceLevel[]) => {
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
  const [early, late] = from.middle <= to.middle ? [from, to] : [to, from];
  const years = (late.middle - early.middle) / 12;
  const results = {
    value: (amount * to.value) / from.value,
    totalInflation: (late.value / early.value - 1) * 100,
    annualInflation: years > 0 ? toPercent(compoundAnnualRate(early.value, late.value, years)) : undefined,
  };
  const path = levels
    .slice(levels.indexOf(itemAt(early.months, 0)), levels.indexOf(itemAt(late.months, -1)) + 1)
    .map(({ date, value }) => ({ date, value: (amount * value) / from.value }));
  return { results, amount, from, to, early, late, years, path };
});
export type Figures = ReturnType<typeof compute>;
