import { mean, range } from "@/lib/core/arrays";

/** What 1 grows to if it is invested after so many steps, until a later one. */
export type Growth = (from: number, to: number) => number;

export const STRATEGIES = ["lock", "ladder", "roll"] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** A day on the way: how many rungs have matured, and what 1 due at a later rung is then worth. */
export interface Progress {
  readonly matured: number;
  readonly discount: (rung: number) => number;
}

/**
 * What 1 is worth under each strategy, at the last maturity or on the way there. A rung that matures is put into a bond
 * that ends with the last, so all three end in cash on one day.
 */
export function worthOfStrategies(
  rungs: number,
  growth: Growth,
  { matured, discount }: Progress = { matured: rungs, discount: () => 1 },
): Record<Strategy, number> {
  const reinvested = Math.min(matured, rungs - 1);
  const worthOfRung = (rung: number): number =>
    growth(0, rung) * (rung <= reinvested ? growth(rung, rungs) * discount(rungs) : discount(rung));
  const rolled = range(0, reinvested).reduce((product, step) => product * growth(step, step + 1), 1);
  return {
    lock: worthOfRung(rungs),
    ladder: mean(range(1, rungs).map(worthOfRung)),
    roll: rolled * discount(reinvested + 1),
  };
}
