import {
  type CashFlow,
  discounted,
  equivalentFlatRate,
  finalRate,
  growingFlows,
  netted,
  presentValue as valueOf,
  type RateAt,
  terminalValue,
} from "@/lib/finance/cash-flows";
import { zeroRate } from "@/lib/finance/discount-curve";
import { DAYS_PER_YEAR, LONGEST_TERM, yearsOf } from "@/lib/finance/terms";
import { fromPercent, type Rate, rate, toPercent } from "@/lib/finance/units";
import { itemAt, range, sum } from "@/lib/lists";
import type { Working } from "@/lib/market/evidence";
import { textSchema } from "@/lib/market/parameters";
import { invalid } from "@/lib/refusal";
import { formatExact, formatNumber, formatOperand, formatPercent } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { curveDateField, type Field, marketField, percentField } from "../fields";
import { type FlowList, LONGEST_FLOW_TEXT, MOST_FLOWS, parseFlows } from "../flow-list";
import type { Form } from "../form";
import { MarketSetting } from "../market-fills";

const POINT = 0.01;
const TINY_SHIFT = 1e-6;

function yearly(amounts: readonly number[]): string {
  return amounts.map((amount, year) => `${year + 1}:${amount}`).join(",");
}

const flowsField: Field<FlowList> = {
  schema: textSchema(parseFlows, LONGEST_FLOW_TEXT),
  view: {
    control: "lines",
    label: "Cash flows",
    assumed: true,
    initial: yearly(range(1, 10).map(() => 1000)),
    help: `Write years:amount, or paste two columns with years or dates. Up to ${MOST_FLOWS} flows.`,
  },
};

const fields = {
  flows: flowsField,
  spread: percentField("Spread over the curve", {
    min: -10,
    max: 100,
    initial: "0",
    help: "For risk. It is added to each annually compounded zero rate.",
  }),
  terminalGrowth: percentField("Terminal growth", {
    max: 100,
    help: "Repeats the last flow every year for ever. Empty means no terminal value.",
  }),
  rate: percentField("One flat rate instead of the curve", { help: "Compounded annually." }),
  market: marketField(),
  date: curveDateField,
};

function baseRates(form: Form<typeof fields>, setting: MarketSetting, first: number, last: number): RateAt {
  const flat = form.given("rate");
  if (flat !== undefined) return () => fromPercent(flat);
  const discount = form.use(setting.discountCurve(first, Math.max(last, 1 / DAYS_PER_YEAR)));
  return (years) => zeroRate(discount, Math.max(years, 1 / DAYS_PER_YEAR), "annual");
}

function terminalSteps(last: CashFlow, rateAt: RateAt, growth: Rate): Working[] {
  const { written, beyond } = terminalValue(last, rateAt, growth);
  const grown = growingFlows(last, growth);
  const final = itemAt(grown, -1);
  const [g, f, end] = [
    formatOperand(toPercent(growth)),
    formatOperand(toPercent(finalRate(last, rateAt))),
    formatExact(final.years),
  ];
  return [
    {
      label: `Terminal value to year ${end}: the last flow, grown each year and discounted at that year's rate`,
      formula: `Σ ${formatExact(last.amount, 2)} × (1 + ${g})^k × its discount factor, for k = 1 to ${grown.length} = ${formatNumber(written)}`,
    },
    {
      label: `Terminal value after year ${end}, at that year's forward rate`,
      formula: `${formatExact(discounted(final, rateAt))} × (1 + ${g}) / (${f} − ${g}) = ${formatNumber(beyond)}`,
    },
  ];
}

export const presentValue = defineCalculator({
  name: "present-value",
  title: "Present value",
  question: "What are these cash flows worth?",
  summary: "Each flow is discounted at the zero rate for its own date, rather than all at one yield.",
  fields,
  presets: [
    {
      label: "A company (DCF)",
      values: { flows: yearly([100, 108, 116, 123, 129]), spread: "4.5", terminalGrowth: "2" },
    },
    {
      label: "A pension liability",
      values: {
        flows: yearly(range(1, 60).map((year) => Math.round(1000 * Math.exp(-(((year - 15) / 22) ** 2))))),
        spread: "0.8",
      },
    },
  ],
  results: {
    presentValue: { label: "Present value", lead: true },
    flatRate: percentResult("Equivalent flat rate", { decimals: 3, help: "Compounded annually." }),
    duration: { label: "Modified duration", help: "Percent lost per point of rate." },
    up100: { label: "If rates rise 100 bp" },
    down100: { label: "If rates fall 100 bp" },
    terminalValue: { label: "Of which terminal value" },
  },
  calculate(form, store) {
    const setting = MarketSetting.of(form, store);
    const today = setting.valuationDay;
    const flows = netted(
      form
        .value("flows")
        .flows.map(({ when, amount }) => ({ amount, years: when.text === today ? 0 : yearsOf(when, today, "flows") })),
    );
    const [spread, givenGrowth, last] = [
      fromPercent(form.value("spread")),
      form.given("terminalGrowth"),
      itemAt(flows, -1),
    ];
    const growth = givenGrowth === undefined ? undefined : fromPercent(givenGrowth);
    const base = baseRates(
      form,
      setting,
      flows.find(({ years }) => years > 0)?.years ?? 1,
      growth === undefined ? last.years : LONGEST_TERM,
    );
    const ratesShifted =
      (shift: number): RateAt =>
      (years): Rate =>
        rate(base(years) + spread + shift);
    const rateAt = ratesShifted(0);
    const converges = (shift: number): boolean => growth === undefined || finalRate(last, ratesShifted(shift)) > growth;
    const longRun = formatPercent(toPercent(finalRate(last, rateAt)));
    if (!converges(-TINY_SHIFT))
      throw invalid(
        `Growth must stay under the long-run rate, ${longRun}, or the value has no limit.`,
        "terminalGrowth",
      );

    const valueAt = (shift: number): number => valueOf(flows, ratesShifted(shift), growth);
    const value = valueAt(0);
    const flat = equivalentFlatRate(flows, rateAt, growth);
    const terminal = growth === undefined ? undefined : terminalValue(last, rateAt, growth);
    const terminalWorth = terminal && terminal.written + terminal.beyond;
    const isNearZero = Math.abs(value) <= 1e-9 * sum(flows.map(({ amount }) => Math.abs(amount)));
    const step = (label: string, flow: CashFlow): { label: string; formula: string } => ({
      label,
      formula: `${formatExact(flow.amount, 2)} / (1 + ${formatOperand(toPercent(rateAt(flow.years)))})^${formatExact(flow.years)} = ${formatNumber(discounted(flow, rateAt))}`,
    });
    const row = (name: string, flow: CashFlow): string[] => [
      name,
      formatNumber(flow.amount),
      formatNumber(toPercent(rateAt(flow.years)), 4),
      formatNumber(discounted({ ...flow, amount: 1 }, rateAt), 6),
      formatNumber(discounted(flow, rateAt)),
    ];
    return {
      results: {
        presentValue: value,
        flatRate: flat === undefined ? undefined : toPercent(flat),
        duration: isNearZero ? undefined : (valueAt(-TINY_SHIFT) - valueAt(TINY_SHIFT)) / (2 * TINY_SHIFT * value),
        up100: valueAt(POINT) - value,
        down100: converges(-POINT) ? valueAt(-POINT) - value : undefined,
        terminalValue: terminalWorth,
      },
      verdict: form.curveDate && `Discounted on the curve of ${form.curveDate}, from the ${setting.publisher}.`,
      warnings: [
        !converges(-POINT) &&
          `Growth is within a point of the long-run rate, ${longRun}, so a small change in either moves the value a great deal.`,
        growth !== undefined &&
          last.years - (flows.at(-2)?.years ?? -1) < 0.9 &&
          "The last flows are under a year apart, but the terminal value repeats only the very last, once a year.",
        growth !== undefined &&
          last.amount < 0 &&
          "The last flow is negative, so the terminal value is a loss that grows for ever.",
      ],
      workings: [
        step("The first flow", itemAt(flows, 0)),
        ...(flows.length > 1 ? [step("The last flow; the table has the rest", last)] : []),
        ...(growth === undefined ? [] : terminalSteps(last, rateAt, growth)),
        { label: "Present value", formula: `the sum of all = ${formatNumber(value)}` },
      ],
      tables: [
        {
          title: "Flow by flow",
          columns: ["Years", "Amount", "Rate, %", "Discount factor", "Worth today"],
          rows: [
            ...flows.map((flow) => row(formatExact(flow.years, 3), flow)),
            ...(terminalWorth === undefined ? [] : [["Terminal", "", "", "", formatNumber(terminalWorth)]]),
          ],
        },
      ],
    };
  },
});
