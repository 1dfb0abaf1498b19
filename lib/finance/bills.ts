// The Treasury's own formulas: 31 CFR 356, Appendix B, section VI. Prices are per 100 of face value.
import { addMonths, type Day, dayOf, isDay, yearOf } from "./days";
import { type Rate, rate, roundTo } from "./units";

const DISCOUNT_YEAR = 360;

export function billPrice(discount: Rate, days: number): number {
  return roundTo(100 * (1 - (discount * days) / DISCOUNT_YEAR), 6);
}

export function billDiscount(price: number, days: number): Rate {
  return rate(((100 - price) / 100) * (DISCOUNT_YEAR / days));
}

/** 366 when the year after settlement holds a 29 February. */
export function daysInBillYear(settlement: Day): number {
  const leapDays = [0, 1].map((ahead) => dayOf(yearOf(settlement) + ahead, 2, 29)).filter(isDay);
  return leapDays.some((day) => day > settlement && day <= addMonths(settlement, 12)) ? 366 : 365;
}

/** The coupon-equivalent yield. Past half a year a note would have paid a coupon, and the rate solves a quadratic. */
export function investmentRate(price: number, days: number, daysInYear: number): Rate {
  const [gain, years] = [(100 - price) / price, days / daysInYear];
  if (years <= 0.5) return rate(gain / years);
  // The root in the form that stays exact as the square's coefficient nears 0.
  return rate((2 * gain) / (years + Math.sqrt(years ** 2 + (2 * years - 1) * gain)));
}
