import { billDiscount, billPrice, daysInBillYear, investmentRate } from "@/lib/finance/bills";
import { addBusinessDays, NEW_YORK } from "@/lib/finance/calendars";
import { addDays, type Day, daysBetween, weekdaysBetween } from "@/lib/finance/days";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR, termOfYears } from "@/lib/finance/terms";
import { fromPercent, roundTo, toPercent } from "@/lib/finance/units";
import { invalid } from "@/lib/refusal";
import { formatCount, formatExact, formatNumber, formatOperand } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { dateField, numberField, percentField } from "../fields";
import type { Filled, Form } from "../form";
import { MarketSetting } from "../market-fills";

const LONGEST_BILL = 366;
const BY_DATES = "Or by dates";

const fields = {
  discount: percentField("Bank discount rate", { max: 100 }),
  price: numberField("Or the price, per 100", { min: 0.01, max: 200 }),
  days: numberField(
    "Days to maturity",
    { min: 1, max: LONGEST_BILL, whole: true },
    { initial: "91", choices: [4, 13, 26, 52].map((weeks) => ({ label: `${weeks} weeks`, value: String(weeks * 7) })) },
  ),
  date: dateField("Date of the quote", { help: "Empty means the newest." }),
  settlement: dateField("Settlement", { group: BY_DATES }),
  maturity: dateField("Maturity", { group: BY_DATES }),
};

/** A bill settles on the trading day after its quote. With only a count of days, there is no settlement to speak of. */
function schedule(form: Form<typeof fields>, setting: MarketSetting): { days: number; settlement?: Day } {
  const maturity = form.given("maturity");
  function afterQuote(): Filled<Day> {
    const value = addBusinessDays(setting.valuationDay, 1, NEW_YORK);
    const holidays = weekdaysBetween(setting.valuationDay, value) > 0 ? " and a holiday" : "";
    return { value, origin: "derived", source: `the weekday after the quote${holidays}` };
  }
  const settlement = maturity || setting.date ? form.fill("settlement", afterQuote) : form.given("settlement");
  if (!maturity || !settlement) return { days: form.value("days"), settlement };
  const days = daysBetween(settlement, maturity);
  if (days < 1 || days > LONGEST_BILL)
    throw invalid(`A bill matures 1 to ${LONGEST_BILL} days after its settlement, ${settlement}.`, "maturity");
  if (form.fill("days", () => ({ value: days, origin: "derived", source: "from the two dates" })) !== days)
    throw invalid(`The dates are ${days} days apart. Give days or dates, not both.`, "days");
  return { days, settlement };
}

function quotedDiscount(setting: MarketSetting, days: number): Filled<number> {
  const quoted = setting.billDiscount(days);
  if (quoted) return quoted;
  const zero = setting.rate(termOfYears(days / DAYS_PER_YEAR), { kind: "zero", compounding: "continuous" });
  const price = 100 * Math.exp((-fromPercent(zero.value) * days) / DAYS_PER_YEAR);
  return {
    ...zero,
    value: roundTo(toPercent(billDiscount(price, days)), 3),
    source: "implied by the Treasury's par curve, as the store has no such bill",
  };
}

export const bill = defineCalculator({
  name: "bill",
  title: "Treasury bill",
  question: "What does this T-bill yield?",
  summary: "A bill is quoted as a discount from its face value over a 360-day year, which understates what it earns.",
  fields,
  results: {
    investmentRate: percentResult("Investment rate", {
      lead: true,
      decimals: 3,
      help: "Compare this with a note's yield.",
    }),
    apy: percentResult("Annual percentage yield", { lead: true, decimals: 3, help: "Compare this with a deposit's." }),
    price: { label: "Price per 100", decimals: 6 },
    discount: percentResult("Bank discount rate", { decimals: 3 }),
  },
  calculate(form, store) {
    const setting = new MarketSetting(store, "us", form.given("date"), form);
    form.eitherOr("discount", "price");
    const { days, settlement } = schedule(form, setting);
    const paid = form.given("price");
    const discount =
      paid === undefined
        ? form.fill("discount", () =>
            quotedDiscount(settlement ? setting.orOn(addDays(settlement, -1)) : setting, days),
          )
        : toPercent(billDiscount(paid, days));
    const quotedOn = form.inputs.discount?.date;
    const warnings = settlement && quotedOn ? setting.settlementWarnings(settlement, quotedOn) : [];
    const price = paid ?? billPrice(fromPercent(discount), days);
    if (price <= 0) throw invalid("At this discount the bill would cost nothing.", "discount");
    const settles = settlement ?? (form.curveDate && addBusinessDays(form.curveDate, 1, NEW_YORK));
    const year = settles ? daysInBillYear(settles) : DAYS_PER_YEAR;
    const results = {
      price,
      discount,
      investmentRate: toPercent(investmentRate(price, days, year)),
      apy: toPercent(compoundAnnualRate(price, 100, days / DAYS_PER_YEAR)),
    };
    const [p, d, i] = [formatExact(price), formatOperand(discount), formatOperand(results.investmentRate)];
    return {
      results,
      warnings,
      workings: [
        paid === undefined
          ? { label: "Price", formula: `100 × (1 − ${d} × ${days}/360) = ${p}` }
          : { label: "Discount rate", formula: `(100 − ${p}) / 100 × 360/${days} = ${d}` },
        days <= year / 2
          ? { label: `Investment rate, on a ${year}-day year`, formula: `(100 − ${p}) / ${p} × ${year}/${days} = ${i}` }
          : {
              label: "Investment rate i, which past half a year allows for one coupon",
              formula: `${p} × (1 + (${days} − ${year}/2) × i/${year}) × (1 + i/2) = 100, so i = ${i}`,
            },
        { label: "Annual percentage yield", formula: `(100 / ${p})^(365/${days}) − 1 = ${formatOperand(results.apy)}` },
      ],
      tables: [
        {
          title: "What you pay and earn",
          columns: ["Face value", "You pay", `You earn in ${formatCount(days, "day")}`],
          rows: [1000, 10_000, 100_000].map((face) => [
            formatNumber(face, 0),
            formatNumber((face * price) / 100),
            formatNumber(face * (1 - price / 100)),
          ]),
        },
      ],
    };
  },
});
