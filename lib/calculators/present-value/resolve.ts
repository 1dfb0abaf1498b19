import { itemAt, range } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { unavailable } from "@/lib/core/refusal";
import { netted, type RateAt } from "@/lib/finance/cash-flows";
import { zeroRate } from "@/lib/finance/discount-curve";
import { DAYS_PER_YEAR, MAX_TERM, type Term, yearsOf } from "@/lib/finance/terms";
import { fromPercent } from "@/lib/finance/units";
import { MAX_FLOW_TEXT_LENGTH, parseFlows } from "../form/cash-flows";
import * as field from "../form/fields";
import type { Form } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { discountCurve } from "../market/rates";
import type { PresentValueInputs } from "./compute";

function yearlyFlowsText(amounts: readonly number[]): string {
  return amounts.map((amount, year) => `${year + 1}:${amount}`).join(",");
}

export const EXAMPLE_FLOWS = {
  company: yearlyFlowsText([100, 108, 116, 123, 129]),
  pension: yearlyFlowsText(range(1, 60).map((year) => Math.round(1000 * Math.exp(-(((year - 15) / 22) ** 2))))),
};

const flowsField = field.custom(
  {
    control: "lines",
    label: "Cash flows",
    assumed: true,
    examples: Object.values(EXAMPLE_FLOWS),
    initial: yearlyFlowsText(range(1, 10).map(() => 1000)),
    help: "Years or dates, and amounts. You can paste rows or columns.",
  },
  parseFlows,
  MAX_FLOW_TEXT_LENGTH,
);

export const fields = {
  flows: flowsField,
  spread: field.percent("Spread over the curve", {
    min: -10,
    max: 100,
    initial: "0",
    clearedBy: "rate",
    help: "For risk. Added to each annual zero rate.",
  }),
  ...field.MARKET_AND_DATES,
  ...field.folded("Terminal value", {
    terminalGrowth: field.percent("Terminal growth", {
      max: 100,
      help: "The last flow grows by this each year, for ever.",
    }),
  }),
  ...field.folded("Price and timing", {
    price: field.money("Price paid today", { min: -1e15, help: "Gives the internal rate of return (IRR)." }),
    timing: field.choice(
      "Flows arrive",
      { end: "When written", "mid-year": "Mid-year" },
      { initial: "end", help: "Mid-year moves each half a year earlier." },
    ),
  }),
  ...field.folded("Or one flat rate", {
    rate: field.percent("Flat rate", { help: "Annual, such as a WACC. It replaces the curve." }),
  }),
};

function baseRates(
  form: Form<typeof fields>,
  day: MarketDay,
  first: number,
  last: number,
): { base: RateAt; publisher?: string } {
  const flat = form.given("rate");
  if (flat !== undefined) return { base: () => fromPercent(flat) };
  if (marketOf(day).frequency === "monthly")
    throw unavailable(
      `${marketOf(day).name} has only a monthly 10-year yield, and no curve. Give one flat rate.`,
      "rate",
    );
  const curve = discountCurve(day, first, Math.max(last, 1 / DAYS_PER_YEAR));
  const discount = form.use(curve);
  const base: RateAt = memoize((years) => zeroRate(discount, Math.max(years, 1 / DAYS_PER_YEAR), "annual"));
  return { base, publisher: curve.publisher };
}

export function resolve(form: Form<typeof fields>, day: MarketDay): PresentValueInputs {
  const today = form.setValuationDay(day.valuationDay);
  const earlier = form.value("timing") === "mid-year" ? 0.5 : 0;
  const yearsTo = (when: Term): number =>
    when.text === today ? 0 : Math.max(0, yearsOf(when, today, "flows") - earlier);
  const written = form.value("flows");
  form.warnings.push(...written.warnings);
  const flows = netted(written.flows.map(({ when, amount }) => ({ amount, years: yearsTo(when) })));
  const [spread, terminalGrowth, price] = [form.value("spread"), form.given("terminalGrowth"), form.given("price")];
  const first = flows.find(({ years }) => years > 0)?.years ?? 1;
  const rates = baseRates(form, day, first, terminalGrowth === undefined ? itemAt(flows, -1).years : MAX_TERM);
  return { today, flows, ...rates, flat: form.given("rate"), spread, terminalGrowth, price };
}
