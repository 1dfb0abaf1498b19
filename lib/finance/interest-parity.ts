import { type Rate, rate } from "./units";

/** Covered interest parity. Spot is domestic currency per unit of foreign; both rates compound annually. */
export function parityForward(spot: number, domestic: Rate, foreign: Rate, years: number): number {
  return spot * ((1 + domestic) / (1 + foreign)) ** years;
}

/** What a foreign investment earns at home once its proceeds are sold at that forward. */
export function hedgedYield(foreignYield: Rate, domestic: Rate, foreign: Rate): Rate {
  return rate(((1 + foreignYield) * (1 + domestic)) / (1 + foreign) - 1);
}
