import { itemAt, mean, recordOf } from "@/lib/core/arrays";
import type { OrMissing } from "@/lib/core/refusal";
import { type Compounding, fromContinuous, growthFactor, type PeriodicCompounding } from "@/lib/finance/compounding";
import type { Day } from "@/lib/finance/days";
import { type Growth, type Progress, STRATEGIES, type Strategy, worthOfStrategies } from "@/lib/finance/ladders";
import { fromPercent, type Percent, rate, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface Rung {
  readonly years: number;
  readonly maturity: Day;
  readonly par: Percent;
  readonly zero: Percent;
}

/** What later curves gave, up to the last maturity or else the newest curve. */
export interface Hindsight {
  readonly until: Day;
  readonly years: number;
  /** For each rung that has matured, bar the last: what 1 could then be grown to in a step, and by the end. */
  readonly reinvestments: readonly { readonly inStep: number; readonly byEnd: number }[];
  /** For each rung, what 1 due at its maturity was worth on that day. */
  readonly discounts: readonly number[];
}

export interface LadderInputs {
  readonly amount: number;
  readonly rungs: readonly Rung[];
  /** Of every rate here: that of the market's coupons. */
  readonly compounding: PeriodicCompounding;
  readonly credit: string;
  readonly hindsight?: OrMissing<Hindsight>;
}

export type Worths = Readonly<Record<Strategy, number>>;

export interface LadderFigures extends Computed<"yield" | "income" | "averageMaturity" | "rollBreakeven"> {
  readonly scenarios: readonly (Worths & { readonly name: string })[];
  readonly earned?: Hindsight & Worths;
}

/** Each moves the whole of today's curve by so many points, before the first rung matures. */
export const SHIFTS = { "stay put": 0, "rise a point": 1, "fall a point": -1 } as const;
export const AS_PRICED = "follow the curve";

/** The steady rate at which 1 grows to so much. */
export function rateOfGrowth(growth: number, years: number, compounding: Compounding): Percent {
  return toPercent(fromContinuous(rate(Math.log(growth) / years), compounding));
}

export function compute({ amount, rungs, compounding, hindsight }: LadderInputs): LadderFigures {
  const [first, last] = [itemAt(rungs, 0), itemAt(rungs, -1)];
  function grown(steps: number, shift: Percent = 0): number {
    const { zero, years } = itemAt(rungs, steps - 1);
    return growthFactor(fromPercent(zero + shift), compounding, years);
  }
  function worths(later: Growth, progress?: Progress): Worths {
    const ofOne = worthOfStrategies(rungs.length, (from, to) => (from === 0 ? grown(to) : later(from, to)), progress);
    return recordOf(STRATEGIES, (strategy) => amount * ofOne[strategy]);
  }
  function earnedIn(past: Hindsight): Hindsight & Worths {
    const { reinvestments, discounts } = past;
    const growth: Growth = (from, to) => itemAt(reinvestments, from - 1)[to === rungs.length ? "byEnd" : "inStep"];
    return {
      ...past,
      ...worths(growth, { matured: reinvestments.length, discount: (at) => itemAt(discounts, at - 1) }),
    };
  }
  const meanYield = mean(rungs.map(({ par }) => par));
  const results = {
    yield: meanYield,
    income: amount * fromPercent(meanYield),
    averageMaturity: mean(rungs.map(({ years }) => years)),
    rollBreakeven: rateOfGrowth(grown(rungs.length) / grown(1), last.years - first.years, compounding),
  };
  const scenarios = [
    { name: AS_PRICED, ...worths((from, to) => grown(to) / grown(from)) },
    ...Object.entries(SHIFTS).map(([name, shift]) => ({ name, ...worths((from, to) => grown(to - from, shift)) })),
  ];
  return { results, scenarios, earned: hindsight && "until" in hindsight ? earnedIn(hindsight) : undefined };
}
