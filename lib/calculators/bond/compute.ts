import { BOND_CONVENTIONS, type ConventionName } from "@/lib/finance/bond-conventions";
import { scheduleBond } from "@/lib/finance/bond-schedule";
import { bondRisk, cleanPrice, yieldFromPrice } from "@/lib/finance/bonds";
import { addMonths, type Day, dayOf, yearOf } from "@/lib/finance/days";
import { LONGEST_TERM } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { recordOf } from "@/lib/lists";
import { invalid } from "@/lib/refusal";
import { computing } from "../calculator";
import { choiceField, dateField, folded, MARKET_AND_DATE, numberField, percentField } from "../fields";
import { assumed, byDefault, derived } from "../form";
import { type MarketDay, marketOf } from "../setting";
import { usualCoupon, yieldOnCurve } from "./from-curve";

export const fields = {
  coupon: percentField("Coupon", { min: 0, max: 100 }),
  yield: percentField("Yield to maturity"),
  maturity: dateField("Maturity"),
  ...MARKET_AND_DATE,
  ...folded("Or from a price", {
    price: numberField("Clean price, per 100", { min: 0.01, max: 10_000 }),
  }),
  ...folded("Settlement and convention", {
    settlement: dateField("Settlement"),
    convention: choiceField(
      "Convention",
      recordOf(Object.keys(BOND_CONVENTIONS) as ConventionName[], (name) => BOND_CONVENTIONS[name].label),
      {
        help: "The market's own by default.",
      },
    ),
  }),
};

export const compute = computing(fields, (form, { valuationDay, day }: { valuationDay: Day; day: MarketDay }) => {
  form.eitherOr("yield", "price");
  form.countFrom(valuationDay);
  const settlement = form.fill("settlement", () =>
    derived(valuationDay, form.given("date") ? "the day asked for" : "the curve's day"),
  );
  const own = marketOf(day).bonds;
  const name = form.fill("convention", () => byDefault(own));
  const convention = BOND_CONVENTIONS[name];
  const tenYearsOn = convention.usual ? dayOf(yearOf(settlement) + 10) : addMonths(settlement, 120);
  const maturity = form.fill("maturity", () => assumed(tenYearsOn, "ten years on"));
  if (maturity <= settlement) throw invalid(`The maturity must come after the settlement, ${settlement}.`, "maturity");
  if (maturity > addMonths(settlement, 12 * LONGEST_TERM))
    throw invalid(`The maturity must be within ${LONGEST_TERM} years of the settlement.`, "maturity");
  const coupon = fromPercent(form.fill("coupon", () => usualCoupon(day, convention, settlement, maturity)));
  const couponsPerYear = convention.couponsPerYear ?? BOND_CONVENTIONS[own].couponsPerYear ?? 2;
  const bond = scheduleBond({ coupon, couponsPerYear, settlement, maturity, convention });

  const paid = form.given("price");
  const ytm =
    paid === undefined ? fromPercent(form.fill("yield", () => yieldOnCurve(day, bond))) : yieldFromPrice(bond, paid);
  if (ytm === undefined) throw invalid("No yield from −50% to 1,000% gives this price.", "price");
  const [price, { accrued }] = [paid ?? cleanPrice(bond, ytm), bond];
  if (!(price + accrued > 0)) throw invalid("At this yield the bond has no price.", "yield");
  const results = {
    cleanPrice: price,
    yield: toPercent(ytm),
    accrued,
    dirtyPrice: price + accrued,
    ...bondRisk(bond, ytm),
  };
  return { results, bond, name };
});
export type Figures = ReturnType<typeof compute>;
