import { itemAt, partitionPoint } from "@/lib/core/arrays";
import type { Discount } from "./discount-curve";

export interface Knot {
  readonly years: number;
  /** Minus the logarithm of the discount factor: the area under the forward curve so far. */
  readonly area: number;
}

/**
 * The area from 0 to x of Hagan and West's g, by which the forward rate departs from its mean over one interval.
 * g runs from g0 to g1 and has no area in all. The cases are the four regions of "Methods for Constructing a
 * Yield Curve" (2008).
 */
function departureArea(g0: number, g1: number, x: number): number {
  if (x <= 0 || x >= 1 || g0 === 0 || g1 === 0) return 0;
  const ratio = g1 / g0;
  const falling = (turn: number): number => (turn / 3) * (1 - (x < turn ? (1 - x / turn) ** 3 : 0));
  const rising = (turn: number): number => (x > turn ? (x - turn) ** 3 / (1 - turn) ** 2 / 3 : 0);
  if (ratio < -2) return g0 * x + (g1 - g0) * rising((g1 + 2 * g0) / (g1 - g0));
  if (ratio <= -0.5) return g0 * x * (1 - x) ** 2 - g1 * x * x * (1 - x);
  if (ratio < 0) return g1 * x + (g0 - g1) * falling((3 * g1) / (g1 - g0));
  const turn = g1 / (g0 + g1);
  const level = (-g0 * g1) / (g0 + g1);
  return level * x + (g0 - level) * falling(turn) + (g1 - level) * rising(turn);
}

/** Passes through every knot, up to the last. The paper's positivity step is left out, so rates may be negative. */
export function monotoneConvex(knots: readonly Knot[]): Discount {
  const intervals = knots.map((end, index) => {
    const start = knots[index - 1] ?? { years: 0, area: 0 };
    const length = end.years - start.years;
    return { start, length, mean: (end.area - start.area) / length };
  });
  const inner = intervals.slice(1).map((after, index) => {
    const before = itemAt(intervals, index);
    return (before.length * after.mean + after.length * before.mean) / (before.length + after.length);
  });
  const atEnd = (index: 0 | -1): number => {
    const { mean } = itemAt(intervals, index);
    return mean - ((inner.at(index) ?? mean) - mean) / 2;
  };
  const forwards = [atEnd(0), ...inner, atEnd(-1)];

  return (years) => {
    const index = Math.min(
      partitionPoint(knots, (knot) => knot.years < years),
      knots.length - 1,
    );
    const { start, length, mean } = itemAt(intervals, index);
    const x = (years - start.years) / length;
    const departure = departureArea(itemAt(forwards, index) - mean, itemAt(forwards, index + 1) - mean, x);
    return Math.exp(-(start.area + length * (mean * x + departure)));
  };
}
