import {
  equivalentFlatRate,
  finalRate,
  internalRates,
  netted,
  presentValue,
  type RateAt,
  terminalValue,
} from "@/lib/finance/cash-flows";
import { zeroRate } from "@/lib/finance/discount-curve";
import { findRoot } from "@/lib/finance/root";
import { DAYS_PER_YEAR, MAX_TERM, type Term, yearsOf } from "@/lib/finance/terms";
import { fromPercent, type Rate, rate, toPercent } from "@/lib/finance/units";
import { itemAt, range, sum } from "@/lib/core/arrays";
import { invalid, unavailable } from "@/lib/core/refusal";
import { formatPercent } from "@/lib/text/format";
import { computing } from "../calculator";
import { choiceField, folded, MARKET_AND_DATE, moneyField, percentField, textField } from "../form/fields";
import type { Form } from "../form/form";
import { discountCurve, type MarketDay, marketOf } from "../market/rates";
import { MAX_FLOW_TEXT_LENGTH, parseFlows } from "../form/cash-flows";

const POINT = 0.01;
/** In percent. */
export const HIGHEST_IRR = 1e9;
const GRID_STEPS = [-2, -1, 0, 1, 2];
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
    help: "Years or dates, and amounts. You can paste rows or columns.",
  },
  parseFlows,
  MAX_FLOW_TEXT_LENGTH,
);

export const fields = {
  flows: flowsField,
  spread: percentField("Spread over the curve", {
    min: -10,
    max: 100,
    initial: "0",
    clearedBy: "rate",
    help: "For risk. Added to each annual zero rate.",
  }),
  ...MARKET_AND_DATE,
  ...folded("Terminal value", {
    terminalGrowth: percentField("Terminal growth", {
      max: 100,
      help: "The last flow grows by this each year, for ever.",
    }),
  }),
  ...folded("Price and timing", {
    price: moneyField("Price paid today", { min: -1e15, help: "Gives the internal rate of return (IRR)." }),
    timing: choiceField(
      "Flows arrive",
      { end: "When written", "mid-year": "Mid-year" },
      { initial: "end", help: "Mid-year moves each half a year earlier." },
    ),
  }),
  ...folded("Or one flat rate", {
    rate: percentField("Flat rate", { help: "Annual, such as a WACC. It replaces the curve." }),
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
  const known = new Map<number, Rate>();
  return {
    base(years) {
      const zero = known.get(years) ?? zeroRate(discount, Math.max(years, 1 / DAYS_PER_YEAR), "annual");
      known.set(years, zero);
      return zero;
    },
    publisher: curve.publisher,
  };
}

export const compute = computing(fields, (form, day: MarketDay) => {
  const today = form.setValuationDay(day.valuationDay);
  const earlier = form.value("timing") === "mid-year" ? 0.5 : 0;
  const yearsTo = (when: Term): number =>
    when.text === today ? 0 : Math.max(0, yearsOf(when, today, "flows") - earlier);
  const written = form.value("flows");
  const flows = netted(
    form
      .use({ value: written.flows, warnings: written.warnings })
      .map(({ when, amount }) => ({ amount, years: yearsTo(when) })),
  );
  const [spread, givenGrowth, last] = [
    fromPercent(form.value("spread")),
    form.given("terminalGrowth"),
    itemAt(flows, -1),
  ];
  const growth = givenGrowth === undefined ? undefined : fromPercent(givenGrowth);
  const first = flows.find(({ years }) => years > 0)?.years ?? 1;
  const { base, publisher } = baseRates(form, day, first, growth === undefined ? last.years : MAX_TERM);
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
  const price = form.given("price");
  const irrs = price === undefined ? undefined : internalRates(flows, price, growth).map(toPercent);
  const irr = irrs?.length === 1 ? irrs.find((each) => each <= HIGHEST_IRR) : undefined;
  const lowestShift =
    growth === undefined
      ? -0.9 - Math.min(...flows.map(({ years }) => rateAt(years)))
      : growth - fromPercent(longRun) + 1e-6;
  const shift =
    price === undefined || irr === undefined
      ? undefined
      : findRoot((by) => valueAt(by) - price, lowestShift, 10 + fromPercent(irr));
  const grid = GRID_STEPS.map((by) => ({
    spread: toPercent(rate(spread + by * POINT)),
    values: (growth === undefined ? [undefined] : GRID_STEPS.map((more) => rate(growth + (more * POINT) / 2))).map(
      (each) => ({
        growth: each,
        value:
          each === undefined || finalRate(last, ratesShifted(by * POINT)) > each
            ? presentValue(flows, ratesShifted(by * POINT), each)
            : undefined,
      }),
    ),
  }));
  const results = {
    irr,
    impliedSpread:
      shift === undefined || form.given("rate") !== undefined ? undefined : toPercent(rate(spread + shift)),
    netPresentValue: price === undefined ? undefined : value - price,
    terminalShare: terminal && !isNearZero ? (100 * (terminal.written + terminal.beyond)) / value : undefined,
    presentValue: value,
    flatRate: flat === undefined ? undefined : toPercent(flat),
    duration: isNearZero ? undefined : (valueAt(-TINY_SHIFT) - valueAt(TINY_SHIFT)) / (2 * TINY_SHIFT * value),
    up100: valueAt(POINT) - value,
    down100: converges(-POINT) ? valueAt(-POINT) - value : undefined,
    terminalValue: terminal && terminal.written + terminal.beyond,
  };
  const given = { flat: form.given("rate"), spread: toPercent(spread), today };
  return { results, given, flows, last, rateAt, terminal, longRun, publisher, irrs, grid };
});
export type Figures = ReturnType<typeof compute>;
