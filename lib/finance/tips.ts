import { type Day, dayOfMonthOf, daysInMonth } from "./days";
import { roundTo } from "./units";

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

export type TipsInvoice = Readonly<Record<"price" | "adjustedPrice" | "accrued" | "total", number>>;

/** Per 100 of original face value. Each part is rounded to six decimals, before and after the ratio. */
export function tipsInvoice(realPrice: number, realAccrued: number, ratio: number): TipsInvoice {
  const [adjustedPrice = 0, accrued = 0] = [realPrice, realAccrued].map((part) => roundTo(roundTo(part, 6) * ratio, 6));
  return { price: roundTo(realPrice, 6), adjustedPrice, accrued, total: roundTo(adjustedPrice + accrued, 6) };
}
