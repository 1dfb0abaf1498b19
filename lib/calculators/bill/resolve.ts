import { invalid } from "@/lib/core/refusal";
import { billDiscount } from "@/lib/finance/bills";
import { addBusinessDays } from "@/lib/finance/calendars";
import { type Day, daysBetween, weekdaysBetween } from "@/lib/finance/days";
import { NEW_YORK } from "@/lib/finance/holidays";
import { DAYS_PER_YEAR, termOfYears } from "@/lib/finance/terms";
import { fromPercent, roundTo, toPercent } from "@/lib/finance/units";
import * as field from "../form/fields";
import { derived, type Form, type Sourced } from "../form/form";
import type { MarketDay } from "../market/day";
import { billDiscountFor, curveRate, type DayWithBills } from "../market/rates";
import type { BillInputs } from "./compute";

const MAX_BILL = 366;

export const fields = {
  discount: field.percent("Bank discount rate", { max: 100 }),
  price: field.perHundred("Or the price, per 100", { min: 0.01, max: 200 }),
  days: field.number("Days to maturity", {
    min: 1,
    max: MAX_BILL,
    whole: true,
    initial: "91",
    choices: [4, 13, 26, 52].map((weeks) => ({ label: `${weeks} weeks`, value: String(weeks * 7) })),
  }),
  date: field.date("Date of the quote", { help: "Empty means the newest." }),
  curveDate: field.DATES.curveDate,
  ...field.folded("Or by dates", {
    maturity: field.date("Maturity"),
    settlement: field.date("Settlement"),
  }),
};

/** A bill settles on the trading day after its quote. With only a count of days and a rate or a price, there is no settlement to speak of. */
function schedule(form: Form<typeof fields>, { valuationDay }: MarketDay): { days: number; settlement?: Day } {
  const maturity = form.given("maturity");
  function afterQuote(): Sourced<Day> {
    const day = addBusinessDays(valuationDay, 1, NEW_YORK);
    return derived(day, `the weekday after the quote${weekdaysBetween(valuationDay, day) > 0 ? " and a holiday" : ""}`);
  }
  const isQuoted = (form.given("discount") ?? form.given("price")) === undefined;
  const settlement =
    maturity || isQuoted || form.given("date") ? form.fill("settlement", afterQuote) : form.given("settlement");
  if (!maturity || !settlement) return { days: form.value("days"), settlement };
  const days = daysBetween(settlement, maturity);
  if (days < 1 || days > MAX_BILL)
    throw invalid(`A bill matures 1 to ${MAX_BILL} days after its settlement, ${settlement}.`, "maturity");
  if (form.fill("days", () => derived(days, "from the two dates")) !== days)
    throw invalid(`The dates are ${days} days apart. Give days or dates, not both.`, "days");
  return { days, settlement };
}

function impliedDiscount(day: MarketDay, days: number): Sourced<number> {
  const zero = curveRate(day, termOfYears(days / DAYS_PER_YEAR), { kind: "zero", compounding: "continuous" });
  const price = 100 * Math.exp((-fromPercent(zero.value) * days) / DAYS_PER_YEAR);
  const source = "implied by the Treasury's par curve, as the store has no such bill";
  return { ...zero, value: roundTo(toPercent(billDiscount(price, days)), 3), source };
}

export function resolve(form: Form<typeof fields>, data: DayWithBills): BillInputs {
  form.eitherOr("discount", "price");
  const { days, settlement } = schedule(form, data.day);
  if (settlement) form.setValuationDay(data.day.valuationDay);
  const price = form.given("price");
  const quoted = (): Sourced<number> => billDiscountFor(data, days) ?? impliedDiscount(data.day, days);
  return { days, settlement, quote: price === undefined ? { discount: form.fill("discount", quoted) } : { price } };
}
