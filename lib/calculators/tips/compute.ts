import { BOND_CONVENTIONS } from "@/lib/finance/bond-conventions";
import { scheduleBond } from "@/lib/finance/bond-schedule";
import { cleanPrice, yieldFromPrice } from "@/lib/finance/bonds";
import { addMonths, type Day, daysBetween } from "@/lib/finance/days";
import { iBondCompositeRate, iBondPeriodOf } from "@/lib/finance/i-bonds";
import { DAYS_PER_YEAR, MAX_TERM, termOfYears } from "@/lib/finance/terms";
import { indexRatio, tipsInvoice } from "@/lib/finance/tips";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { invalid, optional } from "@/lib/core/refusal";
import type { StoredAnnouncement, TipsIssue } from "@/lib/series/inflation/linked-bonds";
import { formatMonth } from "@/lib/text/format";
import { computing } from "../calculator";
import {
  dateField,
  DAY_FIELDS,
  folded,
  numberField,
  percentField,
  priceField,
  termField,
  textField,
} from "../form/fields";
import { assumed, derived, type Sourced, type Form } from "../form/form";
import { type PriceLevel, warningsFor } from "../market/price-levels";
import { curveRate, type MarketDay } from "../market/rates";
import { chooseIssue } from "./choose-issue";
import { announcedInflation, referenceIndex } from "./treasury-cpi";

const OF_BOND = { dependsOn: ["cusip"] };
const INDEX = { min: 1, max: 10_000 };

export const fields = {
  cusip: textField({ control: "suggestion", label: "Bond", help: "By maturity, coupon and CUSIP." }, (text) =>
    text.toUpperCase(),
  ),
  date: dateField("Date"),
  curveDate: DAY_FIELDS.curveDate,
  term: termField("Term", "10y", ["5y", "10y", "30y"]),
  realYield: percentField("Real yield", { max: 100 }),
  price: priceField("Or its real price, per 100"),
  ...folded("Its terms", {
    maturity: dateField("Maturity", OF_BOND),
    coupon: percentField("Coupon", { min: 0, max: 100, ...OF_BOND }),
    baseCpi: numberField("Base CPI", INDEX, { ...OF_BOND, help: "From the bond's auction result." }),
  }),
  ...folded("Nominal note", { nominalYield: percentField("Nominal yield", { max: 100 }) }),
  halfYearInflation: percentField("I bond's half-year inflation", { max: 100, isHidden: true }),
  fixedRate: percentField("I bond's fixed rate", { min: 0, max: 100, isHidden: true }),
};

export interface TipsData {
  readonly day: MarketDay;
  readonly levels: readonly PriceLevel[];
  readonly issues: readonly TipsIssue[];
  readonly iBond?: StoredAnnouncement & { readonly credit: string };
}

/** The real curve can be a day behind, and a breakeven from two days would be wrong. */
function withBothCurves(day: MarketDay): MarketDay {
  const { both } = day.quotes;
  return both && "date" in both ? { ...day, quotes: { ...day.quotes, nominal: both, real: both } } : day;
}

function iBondRate(
  form: Form<typeof fields>,
  { iBond, levels }: TipsData,
  date: Day,
): { fixed: Percent; halfYear?: Percent; compositeRate?: Percent } {
  const source = `${iBond?.credit}: announced in ${formatMonth(iBondPeriodOf(date))}`;
  const fixed = form.fill("fixedRate", () =>
    iBond ? { value: iBond.fixed, source, warnings: iBond.warnings } : assumed(1, "the store has none for that day"),
  );
  const halfYear = optional(() =>
    form.fill("halfYearInflation", () =>
      iBond ? { value: iBond.inflation, source, warnings: iBond.warnings } : announcedInflation(levels, date),
    ),
  );
  return {
    fixed,
    halfYear,
    compositeRate:
      halfYear === undefined ? undefined : toPercent(iBondCompositeRate(fromPercent(fixed), fromPercent(halfYear))),
  };
}

export const compute = computing(fields, (form, data: TipsData) => {
  const { day, levels } = data;
  form.eitherOr("realYield", "price");
  const date = form.fill("date", () => derived(day.valuationDay, "the curve's day"));
  form.setValuationDay(day.valuationDay);
  const reference = referenceIndex(levels, date);
  form.warnings.push(...warningsFor(levels, reference.months));
  const { issue, isNamed } = chooseIssue(form, data.issues, date);
  const published = <T>(value: T): Sourced<T> => ({
    value,
    source: `Bureau of the Fiscal Service: TIPS ${issue?.cusip}`,
  });
  const base = form.fill("baseCpi", () =>
    issue
      ? published(issue.baseCpi)
      : assumed(referenceIndex(levels, addMonths(date, -12)).value, "a bond dated a year before"),
  );
  const maturity = issue ? form.fill("maturity", () => published(issue.maturity)) : form.given("maturity");
  const coupon = issue ? form.fill("coupon", () => published(issue.coupon)) : form.given("coupon");
  if (maturity && maturity <= date)
    throw invalid(`The bond matures on ${maturity}, so it cannot settle on ${date}.`, "maturity");
  if (maturity && maturity > addMonths(date, 12 * MAX_TERM))
    throw invalid(`It must be within ${MAX_TERM} years.`, "maturity");
  const bond =
    maturity && coupon !== undefined
      ? scheduleBond({
          coupon: fromPercent(coupon),
          couponsPerYear: 2,
          settlement: date,
          maturity,
          convention: BOND_CONVENTIONS.treasury,
        })
      : undefined;

  // A bond that was named is read at its own maturity, whatever term came along from another page.
  const term =
    maturity && (isNamed || !issue) ? termOfYears(daysBetween(date, maturity) / DAYS_PER_YEAR) : form.value("term");
  const paid = form.given("price");
  if (paid !== undefined && !bond)
    throw invalid("A price needs a bond: choose one, or give its maturity and coupon.", "price");
  const implied = bond && paid !== undefined ? yieldFromPrice(bond, paid) : undefined;
  if (paid !== undefined && implied === undefined)
    throw invalid("No yield from −50% to 1,000% gives this price.", "price");
  const common = form.given("realYield") === undefined && paid === undefined ? withBothCurves(day) : day;
  const nominal = optional(() => form.fill("nominalYield", () => curveRate(common, term)));
  const real =
    implied === undefined
      ? optional(() => form.fill("realYield", () => curveRate(common, term, { kind: "real" })))
      : toPercent(implied);
  const yields =
    nominal === undefined || real === undefined
      ? undefined
      : { nominal, real, breakeven: withoutNoise(nominal - real), years: form.yearsOf(term, day) };

  const ratio = indexRatio(reference.value, base);
  const invoice =
    bond && real !== undefined
      ? tipsInvoice(paid ?? cleanPrice(bond, fromPercent(real)), bond.accrued, ratio)
      : undefined;
  const iBond = iBondRate(form, data, date);
  const results = {
    referenceCpi: reference.value,
    indexRatio: ratio,
    breakeven: yields?.breakeven,
    compositeRate: iBond.compositeRate,
    realYield: real,
    price: invoice?.price,
    adjustedPrice: invoice?.adjustedPrice,
    accrued: invoice?.accrued,
    total: invoice?.total,
  };
  return { results, date, reference, base, yields, bond, invoice, iBond };
});

export type Figures = ReturnType<typeof compute>;
