import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import type { Day } from "@/lib/finance/days";
import { leaseAccounts } from "@/lib/finance/lease-accounting";
import { termOfYears, yearsOf } from "@/lib/finance/terms";
import { fromPercent, rate, toPercent } from "@/lib/finance/units";
import { range, sum } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { formatCount } from "@/lib/text/format";
import { computing } from "../calculator";
import {
  assuming,
  choiceField,
  dateField,
  DAY_FIELDS,
  folded,
  labelled,
  marketField,
  moneyField,
  numberField,
  percentField,
  termField,
} from "../form/fields";
import { bondYield, curveRate, type MarketDay } from "../market/rates";

export const fields = {
  payment: moneyField("Each payment", assuming(1000)),
  term: termField("Lease term", "5y", [], { isInForm: true, help: "60m, 5y or an end date." }),
  date: dateField("Commencement", { isInForm: true, help: "Empty: the newest curve." }),
  curveDate: DAY_FIELDS.curveDate,
  frequency: choiceField("Paid", labelled(["monthly", "quarterly", "annual"] as const), { initial: "monthly" }),
  rate: percentField("Risk-free rate", { max: 100 }),
  spread: percentField("Your spread over it", { min: 0, max: 100, initial: "0" }),
  market: marketField(),
  ...folded("Payments", {
    timing: choiceField("Due", { advance: "In advance", arrears: "In arrears" }, { initial: "advance" }),
    escalation: percentField("Rise each year", { max: 100, initial: "0", brief: "rising" }),
    freeMonths: numberField(
      "Rent-free at the start",
      { min: 0, max: 120, whole: true },
      { initial: "0", suffix: "months", brief: "free" },
    ),
  }),
  ...folded("Costs and incentives", {
    directCosts: moneyField("Initial direct costs", { initial: "0" }),
    incentives: moneyField("Incentives received", { initial: "0" }),
  }),
  ...folded("Accounting", {
    type: choiceField(
      "Kind of lease",
      { operating: "Operating", finance: "Finance, or IFRS 16" },
      { initial: "operating" },
    ),
    rateBasis: choiceField(
      "A period's rate",
      { nominal: "Rate over periods", effective: "Effective rate" },
      { initial: "nominal", help: "Auditors usually divide the annual rate by the periods." },
    ),
  }),
};

export interface LeaseData {
  readonly day: MarketDay;
  /** The lease's own, which may lie after the newest curve. */
  readonly start: Day;
}

export const compute = computing(fields, (form, { day, start }: LeaseData) => {
  const { payment, term, frequency, timing, escalation, freeMonths } = form.values(
    "payment",
    "term",
    "frequency",
    "timing",
    "escalation",
    "freeMonths",
  );
  const { spread, directCosts, incentives, type, rateBasis } = form.values(
    "spread",
    "directCosts",
    "incentives",
    "type",
    "rateBasis",
  );
  const perYear = PERIODS_PER_YEAR[frequency];
  const exactMonths = yearsOf(term, form.setValuationDay(start)) * 12;
  const [months, monthsEach] = [Math.round(exactMonths), 12 / perYear];
  if (months < 1 || months % monthsEach !== 0)
    throw invalid(`${formatCount(months, "month")} is no whole number of ${frequency} payments.`, "term");
  if (freeMonths >= months) throw invalid("The rent-free months must be fewer than the term's.", "freeMonths");

  const length = termOfYears(months / 12);
  const riskFree = form.fill("rate", () =>
    rateBasis === "effective" ? curveRate(day, length, { compounding: "annual" }) : bondYield(day, length),
  );
  const annual = fromPercent(riskFree + spread);
  const periodRate = rate(rateBasis === "effective" ? (1 + annual) ** (1 / perYear) - 1 : annual / perYear);
  const payments = range(0, months / monthsEach - 1).map((at) => {
    const paidShare = Math.min(1, Math.max(0, at + 1 - freeMonths / monthsEach));
    return payment * paidShare * (1 + fromPercent(escalation)) ** Math.floor(at / perYear);
  });
  const isInAdvance = timing === "advance";
  const { periods, ...opening } = leaseAccounts({
    payments,
    isInAdvance,
    periodRate,
    netCosts: directCosts - incentives,
    type,
  });
  const inFirstYear = (part: "interest" | "cost"): number =>
    sum(periods.slice(0, perYear).map((period) => period[part]));
  const results = {
    ...opening,
    firstYearInterest: inFirstYear("interest"),
    firstYearCost: inFirstYear("cost"),
    discountRate: toPercent(annual),
  };
  const terms = {
    start,
    months,
    perYear,
    periodRate,
    isInAdvance,
    riskFree,
    spread,
    directCosts,
    incentives,
    type,
    rateBasis,
  };
  return {
    results,
    periods,
    ...terms,
    isRounded: Math.abs(exactMonths - months) > 0.25,
    /** Registers give terms in months, and a bare number is years. */
    bareYears: /^\d+$/.test(term.text) && months >= 12 * 12 ? term.text : undefined,
    isAhead: start > day.valuationDay,
  };
});

export type Figures = ReturnType<typeof compute>;
