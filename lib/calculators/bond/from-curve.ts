import { itemAt, sum } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import type { BondConvention } from "@/lib/finance/bond-conventions";
import { type Bond, BUSINESS_DAYS_PER_YEAR } from "@/lib/finance/bond-schedule";
import { yieldFromPrice } from "@/lib/finance/bonds";
import { businessDaysBetween } from "@/lib/finance/calendars";
import { type Day, earlierOf } from "@/lib/finance/days";
import { MAX_TERM, termOfYears, yearsBetween } from "@/lib/finance/terms";
import { toPercent } from "@/lib/finance/units";
import { isLoneJump, warningsFrom } from "@/lib/warnings/warning";
import { assumed, type Sourced } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { bondYield, curveRate, discountCurve, settlementWarning } from "../market/rates";

const COUPON_STEP = 1 / 8;

/** A market with one monthly yield has no curve. That yield fits a ten-year bond near par, and no other. */
function yieldOfOnlyTenor(day: MarketDay, { settlement, maturity, coupon }: Bond): Sourced<number> {
  const quoted = curveRate(day, termOfYears(10));
  if (Math.abs(yearsBetween(settlement, maturity) - 10) <= 0.5 && Math.abs(toPercent(coupon) - quoted.value) <= 0.5)
    return quoted;
  throw unavailable(`${marketOf(day).name} has only a monthly 10-year yield, which does not fit this bond.`);
}

/** The yield of the price that the discount curve gives. A par yield would fit only a bond priced at par. */
export function yieldOnCurve(day: MarketDay, bond: Bond): Sourced<number> {
  if (marketOf(day).frequency === "monthly") return yieldOfOnlyTenor(day, bond);
  const today = earlierOf(day.valuationDay, bond.settlement);
  const [first, last] = [0, -1].map((at) =>
    Math.min(yearsBetween(today, itemAt(bond.payments, at).date), MAX_TERM),
  ) as [number, number];
  const curve = discountCurve(day, first, last);
  const { pricing } = bond.convention;
  function factorOn(due: Day): number {
    const years = yearsBetween(today, due);
    if (pricing.kind !== "business days" || years === 0) return curve.value(years);
    // Such a market's rates run by business days too.
    return curve.value(years) ** (businessDaysBetween(today, due, pricing.calendar) / BUSINESS_DAYS_PER_YEAR / years);
  }
  const dirty = sum(bond.payments.map(({ date, amount }) => amount * factorOn(date))) / factorOn(bond.settlement);
  const implied = yieldFromPrice(bond, dirty - bond.accrued);
  if (implied === undefined) throw unavailable("The curve gives this bond no yield.");
  return {
    ...curve,
    value: toPercent(implied),
    warnings: [
      ...curve.warnings,
      ...warningsFrom({ "distant-settlement": settlementWarning(bond.settlement, day.valuationDay) }),
    ],
    source: `${curve.credit}: the bond's payments priced on the discount curve`,
  };
}

export function usualCoupon(
  day: MarketDay,
  { usual }: BondConvention,
  settlement: Day,
  maturity: Day,
): Sourced<number> {
  if (usual) return assumed(usual.coupon, usual.name);
  const years = marketOf(day).frequency === "monthly" ? 10 : Math.min(yearsBetween(settlement, maturity), MAX_TERM);
  const { value, warnings } = bondYield(day, termOfYears(years));
  const coupon = Math.max(0, Math.floor(value / COUPON_STEP) * COUPON_STEP);
  return { ...assumed(coupon, "the par yield, down to an eighth"), warnings: warnings.filter(isLoneJump) };
}
