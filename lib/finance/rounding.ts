import { sum } from "@/lib/core/arrays";
import { roundTo } from "./units";

/** Parts that add up to their rounded sum, and so does every run of them from the first. None moves by a whole unit. */
export function roundedToSum(parts: readonly number[], decimals: number): number[] {
  let [exact, shown] = [0, 0];
  return parts.map((part) => {
    const before = shown;
    exact += part;
    shown = roundTo(exact, decimals);
    return roundTo(shown - before, decimals);
  });
}

export function sharedEvenly(total: number, count: number, decimals: number): number[] {
  return roundedToSum(Array<number>(count).fill(total / count), decimals);
}

/** What must be shown beside the other parts, each rounded, for them to add up to the rounded total. */
export function remainderOf(total: number, others: readonly number[], decimals: number): number {
  return roundTo(roundTo(total, decimals) - sum(others.map((part) => roundTo(part, decimals))), decimals);
}
