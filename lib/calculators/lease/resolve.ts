import { invalid } from "@/lib/core/refusal";
import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import type { Day } from "@/lib/finance/days";
import { calendarYearsOf, termOfYears, yearsOf } from "@/lib/finance/terms";
import { decimalsOf } from "@/lib/text/currency-signs";
import { formatCount } from "@/lib/text/format";
import * as field from "../form/fields";
import type { Form } from "../form/form";
import type { MarketDay } from "../market/day";
import { leaseRate, RATE_BASES } from "../market/lease-rate";
import type { LeaseInputs } from "./compute";

export const fields = {
  payment: field.money("Each payment", field.assuming(1000)),
  term: field.term("Lease term", "5y", { isInForm: true, help: "60m, 5y or an end date." }),
  date: field.date("Commencement", { isInForm: true, help: "Empty: the newest curve." }),
  curveDate: field.DATES.curveDate,
  frequency: field.choice("Paid", field.labelled(["monthly", "quarterly", "annual"] as const), { initial: "monthly" }),
  rate: field.percent("Risk-free rate", { max: 100 }),
  spread: field.percent("Your spread over it", { min: 0, max: 100, initial: "0" }),
  market: field.market(),
  ...field.folded("Payments", {
    timing: field.choice("Due", { advance: "In advance", arrears: "In arrears" }, { initial: "advance" }),
    escalation: field.percent("Rise each year", { max: 100, initial: "0", brief: "rising" }),
    freeMonths: field.number("Rent-free at the start", {
      min: 0,
      max: 120,
      whole: true,
      initial: "0",
      suffix: "months",
      brief: "free",
    }),
  }),
  ...field.folded("Costs and incentives", {
    directCosts: field.money("Initial direct costs", { initial: "0" }),
    incentives: field.money("Incentives received", { initial: "0" }),
  }),
  ...field.folded("Accounting and reporting date", {
    asOf: field.lastDay("Reporting date", { help: "For the balances at the end of that day." }),
    type: field.choice(
      "Kind of lease",
      { operating: "Operating", finance: "Finance, or IFRS 16" },
      { initial: "operating" },
    ),
    rateBasis: field.choice("A period's rate", RATE_BASES, {
      initial: "nominal",
      help: "Auditors usually divide the annual rate by the periods.",
    }),
  }),
};

export interface LeaseData {
  readonly day: MarketDay;
  /** The lease's own, which may lie after the newest curve. */
  readonly start: Day;
}

export function resolve(form: Form<typeof fields>, { day, start }: LeaseData): LeaseInputs {
  const { payment, term, frequency, timing } = form.values("payment", "term", "frequency", "timing");
  const payments = { payment, ...form.values("escalation", "freeMonths") };
  const accounting = form.values("spread", "directCosts", "incentives", "type", "rateBasis");
  const years = yearsOf(term, form.setValuationDay(start));
  // Over a lifetime, leap days add up to a month that the lease does not have.
  const [perYear, exactMonths] = [PERIODS_PER_YEAR[frequency], (calendarYearsOf(term, start) ?? years) * 12];
  const months = Math.round(exactMonths);
  if (months < 1 || months % (12 / perYear) !== 0)
    throw invalid(`${formatCount(months, "month")} is no whole number of ${frequency} payments.`, "term");
  if (payments.freeMonths >= months) throw invalid("The rent-free months must be fewer than the term's.", "freeMonths");

  const riskFree = form.fill("rate", () => leaseRate(day, termOfYears(months / 12), accounting.rateBasis));
  form.warn({
    // Registers give terms in months, and a bare number is years.
    "term-in-years":
      /^\d+$/.test(term.text) &&
      months >= 12 * 12 &&
      `A term of ${term.text} is read as years. For months, write ${term.text}m.`,
    "term-rounded": Math.abs(exactMonths - months) > 0.25 && `The term is taken as ${formatCount(months, "month")}.`,
    "not-commenced":
      start > day.valuationDay &&
      form.given("rate") === undefined &&
      "The lease has not begun, so an earlier curve stands in. Take the rate again on the day.",
  });
  const [asOf, decimals] = [form.given("asOf"), decimalsOf(form.currency())];
  return {
    start,
    months,
    perYear,
    isInAdvance: timing === "advance",
    riskFree,
    asOf,
    decimals,
    ...payments,
    ...accounting,
  };
}
