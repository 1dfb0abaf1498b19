import { itemAt, recordOf } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { BOND_CONVENTIONS, type ConventionName } from "@/lib/finance/bond-conventions";
import { type BondTerms, couponDays, scheduleBond } from "@/lib/finance/bond-schedule";
import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { DAY_COUNTS } from "@/lib/finance/day-counts";
import { addMonths, dayOf, yearOf } from "@/lib/finance/days";
import { MAX_TERM } from "@/lib/finance/terms";
import { fromPercent } from "@/lib/finance/units";
import { decimalsOf } from "@/lib/text/currency-signs";
import { formatList } from "@/lib/text/format";
import * as field from "../form/fields";
import { assumed, byDefault, derived, type Form } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import type { BondInputs } from "./compute";
import { usualCoupon, yieldOnCurve } from "./from-curve";

const CONVENTIONS = recordOf(Object.keys(BOND_CONVENTIONS) as ConventionName[], (name) => BOND_CONVENTIONS[name].label);

export const fields = {
  coupon: field.percent("Coupon", { min: 0, max: 100 }),
  yield: field.percent("Yield to maturity"),
  maturity: field.date("Maturity"),
  ...field.MARKET_AND_DATES,
  ...field.folded("Or from a price", {
    price: field.price("Clean price, per 100"),
  }),
  ...field.folded("Your holding", {
    face: field.money("Face value", { min: -1e15, help: "Negative for a short position." }),
  }),
  ...field.folded("Odd first coupon", {
    dated: field.date("Interest runs from"),
    firstCoupon: field.date("First coupon"),
  }),
  ...field.folded("Convention", {
    settlement: field.date("Settlement"),
    dayCount: field.choice("Day count", recordOf(DAY_COUNTS, String), {
      help: "With one, the price is a spreadsheet's PRICE until the last period.",
    }),
    frequency: field.choice("Coupons", field.labelled(["annual", "semiannual", "quarterly", "monthly"] as const)),
    convention: field.choice("Convention", CONVENTIONS, { help: "The market's own by default." }),
  }),
};

function oddFirstOf(form: Form<typeof fields>, terms: BondTerms): BondTerms["oddFirst"] {
  const dated = form.given("dated");
  if (!dated && form.given("firstCoupon"))
    throw invalid("An odd first coupon needs the day from which interest runs.", "dated");
  if (!dated) return undefined;
  if (dated > terms.settlement) throw invalid(`It must not come after the settlement, ${terms.settlement}.`, "dated");
  if (terms.convention.pricing.kind !== "compound")
    throw invalid(`An odd first coupon is not supported for a ${terms.convention.label}.`, "dated");
  const usual = couponDays({ ...terms, settlement: dated }).slice(1);
  const firstCoupon = form.fill("firstCoupon", () => derived(itemAt(usual, 0), "the first coupon day after that"));
  if (!usual.includes(firstCoupon))
    throw invalid(
      `It must be one of the bond's coupon days, such as ${formatList(usual.slice(0, 2), "or")}.`,
      "firstCoupon",
    );
  return { dated, firstCoupon };
}

export function resolve(form: Form<typeof fields>, day: MarketDay): BondInputs {
  form.eitherOr("yield", "price");
  const today = form.setValuationDay(day.valuationDay);
  const settlement = form.fill("settlement", () => derived(today, "the day of the valuation"));
  const own = marketOf(day).bonds;
  const [dayCount, frequency] = [form.given("dayCount"), form.given("frequency")];
  const isOwnCount =
    !dayCount || (dayCount === "actual/actual" && own !== "treasury" && BOND_CONVENTIONS[own].accrual === dayCount);
  const name = form.fill("convention", () => byDefault(isOwnCount ? own : "street"));
  const convention = BOND_CONVENTIONS[name];
  if (dayCount && convention.accrual !== "actual/actual")
    throw invalid(
      `A ${convention.label} counts days in its own way. Leave this out, or choose the street convention.`,
      "dayCount",
    );
  const tenYearsOn = convention.usual ? dayOf(yearOf(settlement) + 10) : addMonths(settlement, 120);
  const maturity = form.fill("maturity", () => assumed(tenYearsOn, "ten years on"));
  if (maturity <= settlement) throw invalid(`The maturity must come after the settlement, ${settlement}.`, "maturity");
  if (maturity > addMonths(settlement, 12 * MAX_TERM))
    throw invalid(`The maturity must be within ${MAX_TERM} years of the settlement.`, "maturity");
  const coupon = fromPercent(form.fill("coupon", () => usualCoupon(day, convention, settlement, maturity)));
  const couponsPerYear = frequency
    ? PERIODS_PER_YEAR[frequency]
    : (convention.couponsPerYear ?? BOND_CONVENTIONS[own].couponsPerYear ?? 2);
  const terms = { coupon, couponsPerYear, settlement, maturity, convention, dayCount };
  const bond = scheduleBond({ ...terms, oddFirst: oddFirstOf(form, terms) });
  const price = form.given("price");
  const quote = price === undefined ? { yield: form.fill("yield", () => yieldOnCurve(day, bond)) } : { price };
  return { bond, quote, face: form.given("face"), decimals: decimalsOf(form.currency()) };
}
