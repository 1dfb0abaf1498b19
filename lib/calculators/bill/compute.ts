import { billDiscount, billPrice, daysInBillYear, investmentRate } from "@/lib/finance/bills";
import { addBusinessDays } from "@/lib/finance/calendars";
import { type Day, daysBetween, weekdaysBetween } from "@/lib/finance/days";
import { NEW_YORK } from "@/lib/finance/holidays";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR, termOfYears } from "@/lib/finance/terms";
import { fromPercent, roundTo, toPercent } from "@/lib/finance/units";
import { invalid } from "@/lib/core/refusal";
import { computing } from "../calculator";
import { dateField, DAY_FIELDS, folded, numberField, percentField, perHundredField } from "../form/fields";
import { derived, type Sourced, type Form } from "../form/form";
import { billDiscountFor, curveRate, type DayWithBills, type MarketDay } from "../market/rates";

const MAX_BILL = 366;

export const fields = {
  discount: percentField("Bank discount rate", { max: 100 }),
  price: perHundredField("Or the price, per 100", { min: 0.01, max: 200 }),
  days: numberField(
    "Days to maturity",
    { min: 1, max: MAX_BILL, whole: true },
    { initial: "91", choices: [4, 13, 26, 52].map((weeks) => ({ label: `${weeks} weeks`, value: String(weeks * 7) })) },
  ),
  date: dateField("Date of the quote", { help: "Empty means the newest." }),
  curveDate: DAY_FIELDS.curveDate,
  ...folded("Or by dates", {
    maturity: dateField("Maturity"),
    settlement: dateField("Settlement"),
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

export const compute = computing(fields, (form, data: DayWithBills) => {
  const { day } = data;
  form.eitherOr("discount", "price");
  const { days, settlement } = schedule(form, day);
  if (settlement) form.setValuationDay(day.valuationDay);
  const paid = form.given("price");
  const quoted = (): Sourced<number> => billDiscountFor(data, days) ?? impliedDiscount(day, days);
  const discount = paid === undefined ? form.fill("discount", quoted) : toPercent(billDiscount(paid, days));
  const price = paid ?? billPrice(fromPercent(discount), days);
  if (price <= 0) throw invalid("At this discount the bill would cost nothing.", "discount");
  const year = settlement ? daysInBillYear(settlement) : DAYS_PER_YEAR;
  const apy = toPercent(compoundAnnualRate(price, 100, days / DAYS_PER_YEAR));
  const results = { price, discount, investmentRate: toPercent(investmentRate(price, days, year)), apy };
  return { results, days, year, settlement, isFromPrice: paid !== undefined };
});
export type Figures = ReturnType<typeof compute>;
