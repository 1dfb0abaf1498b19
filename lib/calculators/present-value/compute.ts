import {
  equivalentFlatRate,
  finalRate,
  netted,
  presentValue,
  type RateAt,
  terminalValue,
} from "@/lib/finance/cash-flows";
import { zeroRate } from "@/lib/finance/discount-curve";
import { DAYS_PER_YEAR, LONGEST_TERM, type Term, yearsOf } from "@/lib/finance/terms";
import { fromPercent, rate, toPercent } from "@/lib/finance/units";
import { itemAt, range, sum } from "@/lib/lists";
import { invalid } from "@/lib/refusal";
import { formatPercent } from "@/lib/text/format";
import { computing } from "../calculator";
import { folded, MARKET_AND_DATE, percentField, textField } from "../fields";
import type { Form } from "../form";
import { discountCurve, type MarketDay } from "../setting";
import { LONGEST_FLOW_TEXT, parseFlows } from "./flow-list";

const POINT = 0.01;
const TINY_SHIFT = 1e-6;

export function yearly(amounts: readonly number[]): string {
  return amounts.map((amount, year) => `${year + 1}:${amount}`).join(",");
}

const flowsField = textField(
  {
    control: "lines",
    label: "Cash flows",
    assumed: true,
    initial: yearly(range(1, 10).map(() => 1000)),
    help: "Years or dates, and amounts. You can paste two columns.",
  },
  parseFlows,
  LONGEST_FLOW_TEXT,
);

export const fields = {
  flows: flowsField,
  spread: percentField("Spread over the curve", {
    min: -10,
    max: 100,
    initial: "0",
    help: "For risk. Added to each annual zero rate.",
  }),
  ...MARKET_AND_DATE,
  ...folded("Terminal value", {
    terminalGrowth: percentField("Terminal growth", {
      max: 100,
      help: "Repeats the last flow every year, for ever.",
    }),
  }),
  ...folded("Or one flat rate", {
    rate: percentField("Flat rate", { help: "Annual. It replaces the curve." }),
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
  const curve = discountCurve(day, first, Math.max(last, 1 / DAYS_PER_YEAR));
  const discount = form.use(curve);
  return {
    base: (years) => zeroRate(discount, Math.max(years, 1 / DAYS_PER_YEAR), "annual"),
    publisher: curve.publisher,
  };
}

export const compute = computing(fields, (form, day: MarketDay) => {
  const today = form.countFrom(day.valuationDay);
  const yearsTo = (when: Term): number => (when.text === today ? 0 : yearsOf(when, today, "flows"));
  const flows = netted(form.value("flows").flows.map(({ when, amount }) => ({ amount, years: yearsTo(when) })));
  const [spread, givenGrowth, last] = [
    fromPercent(form.value("spread")),
    form.given("terminalGrowth"),
    itemAt(flows, -1),
  ];
  const growth = givenGrowth === undefined ? undefined : fromPercent(givenGrowth);
  const first = flows.find(({ years }) => years > 0)?.years ?? 1;
  const { base, publisher } = baseRates(form, day, first, growth === undefined ? last.years : LONGEST_TERM);
  const ratesShifted =
    (shift: number): RateAt =>
    (years) =>
      rate(base(years) + spread + shift);
  const rateAt = ratesShifted(0);
  const converges = (shift: number): boolean => growth === undefined || finalRate(last, ratesShifted(shift)) > growth;
  const longRun = toPercent(finalRate(last, rateAt));
  if (!converges(-TINY_SHIFT))
    throw invalid(
      `Growth must stay under the long-run rate, ${formatPercent(longRun)}, or the value has no limit.`,
      "terminalGrowth",
    );

  const valueAt = (shift: number): number => presentValue(flows, ratesShifted(shift), growth);
  const [value, flat] = [valueAt(0), equivalentFlatRate(flows, rateAt, growth)];
  const terminal = growth === undefined ? undefined : { growth, ...terminalValue(last, rateAt, growth) };
  const isNearZero = Math.abs(value) <= 1e-9 * sum(flows.map(({ amount }) => Math.abs(amount)));
  const results = {
    presentValue: value,
    flatRate: flat === undefined ? undefined : toPercent(flat),
    duration: isNearZero ? undefined : (valueAt(-TINY_SHIFT) - valueAt(TINY_SHIFT)) / (2 * TINY_SHIFT * value),
    up100: valueAt(POINT) - value,
    down100: converges(-POINT) ? valueAt(-POINT) - value : undefined,
    terminalValue: terminal && terminal.written + terminal.beyond,
  };
  return { results, flows, last, rateAt, terminal, longRun, publisher };
});
export type Figures = ReturnType<typeof compute>;
