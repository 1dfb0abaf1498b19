import { MONTH_WITHOUT_CPI } from "@/lib/catalog/price-index";
import { addMonths, monthsBetween } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { toPercent } from "@/lib/finance/units";
import { unavailable } from "@/lib/refusal";
import { formatMonth } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { computing } from "../calculator";
import { moneyField, monthField } from "../fields";
import type { Filled } from "../form";
import { type PriceLevel, priceLevel } from "../price-levels";

export const fields = {
  amount: moneyField("Amount", { initial: "100" }),
  from: monthField("From", "2000-01"),
  to: monthField("To"),
};

export const compute = computing(fields, (form, levels: readonly PriceLevel[]) => {
  const amount = form.value("amount");
  function newest(): Filled<string> {
    const level = levels.at(-1);
    if (!level) throw unavailable("The store has no price index yet.");
    return { value: level.date.slice(0, 7), source: `${creditOf([level])}: the newest month` };
  }
  const months = { from: `${form.value("from")}-01`, to: `${form.fill("to", newest)}-01` };
  form.pin("to", months.to.slice(0, 7));
  for (const name of (["from", "to"] as const).filter((end) => months[end] === MONTH_WITHOUT_CPI)) {
    for (const beside of [-1, 1].map((shift) => addMonths(MONTH_WITHOUT_CPI, shift)))
      form.suggest(name, formatMonth(beside), beside.slice(0, 7));
  }
  const [from, to] = [priceLevel(levels, months.from, "from"), priceLevel(levels, months.to, "to")];
  const [early, late] = from.date <= to.date ? [from, to] : [to, from];
  const years = monthsBetween(early.date, late.date) / 12;
  const results = {
    value: (amount * to.value) / from.value,
    totalInflation: (late.value / early.value - 1) * 100,
    annualInflation: years > 0 ? toPercent(compoundAnnualRate(early.value, late.value, years)) : undefined,
  };
  const path = levels
    .slice(levels.indexOf(early), levels.indexOf(late) + 1)
    .map(({ date, value }) => ({ date, value: (amount * value) / from.value }));
  return { results, amount, from, to, early, late, years, path };
});
export type Figures = ReturnType<typeof compute>;
