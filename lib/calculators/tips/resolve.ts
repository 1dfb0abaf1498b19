import { invalid, optional } from "@/lib/core/refusal";
import { BOND_CONVENTIONS } from "@/lib/finance/bond-conventions";
import { type Bond, scheduleBond } from "@/lib/finance/bond-schedule";
import { addMonths, type Day } from "@/lib/finance/days";
import { iBondPeriodOf } from "@/lib/finance/i-bonds";
import { MAX_TERM, termOfYears, yearsBetween } from "@/lib/finance/terms";
import { fromPercent, type Percent } from "@/lib/finance/units";
import type { StoredAnnouncement, TipsIssue } from "@/lib/series/inflation/linked-bonds";
import { formatMonth } from "@/lib/text/format";
import { assumed, derived, type Form, type Sourced } from "../form/form";
import type { MarketDay } from "../market/day";
import { type PriceLevel, warningsFor } from "../market/price-levels";
import { curveRate } from "../market/rates";
import { chooseIssue } from "./choose-issue";
import type { TipsInputs } from "./compute";
import type { fields } from "./fields";
import { announcedInflation, referenceIndex } from "./treasury-cpi";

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

function treasuryNote(percent: Percent, settlement: Day, maturity: Day): Bond {
  const [coupon, convention] = [fromPercent(percent), BOND_CONVENTIONS.treasury];
  return scheduleBond({ coupon, couponsPerYear: 2, settlement, maturity, convention });
}

function iBondRates(form: Form<typeof fields>, { iBond, levels }: TipsData, date: Day): TipsInputs["iBond"] {
  const source = `${iBond?.credit}: announced in ${formatMonth(iBondPeriodOf(date))}`;
  const fixed = form.fill("fixedRate", () =>
    iBond ? { value: iBond.fixed, source, warnings: iBond.warnings } : assumed(1, "the store has none for that day"),
  );
  const halfYear = optional(() =>
    form.fill("halfYearInflation", () =>
      iBond ? { value: iBond.inflation, source, warnings: iBond.warnings } : announcedInflation(levels, date),
    ),
  );
  return { fixed, halfYear };
}

export function resolve(form: Form<typeof fields>, data: TipsData): TipsInputs {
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
  const bond = maturity && coupon !== undefined ? treasuryNote(coupon, date, maturity) : undefined;

  // A bond that was named is read at its own maturity, whatever term came along from another page.
  const term = maturity && (isNamed || !issue) ? termOfYears(yearsBetween(date, maturity)) : form.value("term");
  const paid = form.given("price");
  if (paid !== undefined && !bond)
    throw invalid("A price needs a bond: choose one, or give its maturity and coupon.", "price");
  const common = form.given("realYield") === undefined && paid === undefined ? withBothCurves(day) : day;
  const nominal = optional(() => form.fill("nominalYield", () => curveRate(common, term)));
  const realYield =
    paid === undefined
      ? optional(() => form.fill("realYield", () => curveRate(common, term, { kind: "real" })))
      : undefined;
  const isCompared = nominal !== undefined && (paid ?? realYield) !== undefined;
  const note = isCompared ? { nominal, years: form.yearsOf(term, day) } : undefined;
  return { date, reference, base, bond, paid, realYield, note, iBond: iBondRates(form, data, date) };
}
