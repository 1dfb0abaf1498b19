import { type Day, dayOfMonthOf, daysInMonth } from "./days";
import { type Rate, rate, roundTo } from "./units";

/** 31 CFR 356, Appendix B: cut to six decimals, then round to five. */
function treasuryRounding(value: number): number {
  return roundTo(Math.floor(Number((value * 1e6).toPrecision(14))) / 1e6, 5);
}

/** On a straight line through the month, from the index of three months before to that of two months before. */
export function referenceCpi(date: Day, threeMonthsBefore: number, twoMonthsBefore: number): number {
  return treasuryRounding(
    threeMonthsBefore + ((dayOfMonthOf(date) - 1) / daysInMonth(date)) * (twoMonthsBefore - threeMonthsBefore),
  );
}

export function indexRatio(reference: number, base: number): number {
  return treasuryRounding(reference / base);
}

/** 31 CFR 359.14. It never goes below 0. */
export function iBondCompositeRate(fixed: Rate, halfYearInflation: Rate): Rate {
  return rate(Math.max(0, roundTo(fixed + 2 * halfYearInflation + fixed * halfYearInflation, 4)));
}
