import { couponSchedule, hasOneCoupon } from "@/lib/finance/discount-curve";
import { SAME_TERM } from "@/lib/finance/quotes";
import { toPercent, withoutNoise } from "@/lib/finance/units";
import type { RateAnswer } from "../schemas";
import type { RateSpec } from "./compute-rate";
import type { CurveDay } from "./curve-day";
import { needsCoupons } from "./kinds";

/** Every coupon date on which an answer rests: those of a bootstrap, or of a par yield that comes from zero rates. */
export function couponFactors(day: CurveDay, { kind, start, years }: RateSpec): RateAnswer["couponFactors"] {
  const { quotes, couponsPerYear } = day.market.quotation;
  const end = start + years;
  if (!needsCoupons(day.market, kind) || hasOneCoupon(end, couponsPerYear)) return undefined;
  const last = quotes === "par" ? Math.ceil(end * couponsPerYear - SAME_TERM) / couponsPerYear : end;
  return couponSchedule(last, couponsPerYear).map(({ years: at }) => ({
    years: withoutNoise(at),
    rate: toPercent(day.quoteAt(day.nominal, at)),
    discountFactor: day.nominal.discount(at),
  }));
}
