import { itemAt, mean } from "@/lib/core/arrays";
import { realRate } from "@/lib/finance/inflation";
import { expectation, regimeChances } from "@/lib/finance/regimes";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export const REGIMES = ["recession", "expansion", "stagflation"] as const;
export type Regime = (typeof REGIMES)[number];

export interface ScenarioInputs {
  readonly current: Regime;
  readonly horizon: number;
  /** One for each regime, in order. */
  readonly nominals: readonly Percent[];
  readonly inflations: readonly Percent[];
  readonly persistence: readonly Percent[];
  /** The market's zero rate, to compare with. */
  readonly market?: Percent;
}

export interface ScenarioFigures extends Computed<`${"nominal" | "real"}${"" | "Low" | "High"}`> {
  readonly reals: readonly Percent[];
  /** Each year's chance of each regime. */
  readonly path: readonly (readonly number[])[];
}

export function meanOver(years: readonly (readonly number[])[], rates: readonly number[]): number {
  return mean(years.map((chances) => expectation(chances, rates)));
}

export function compute({ current, horizon, nominals, inflations, persistence }: ScenarioInputs): ScenarioFigures {
  const reals = nominals.map((each, at) => toPercent(realRate(fromPercent(each), fromPercent(itemAt(inflations, at)))));
  const paths = REGIMES.map((_, from) => regimeChances(persistence.map(fromPercent), from, horizon));
  const path = itemAt(paths, REGIMES.indexOf(current));
  const fromEachStart = (rates: readonly number[]): number[] => paths.map((years) => meanOver(years, rates));
  const results = {
    nominal: meanOver(path, nominals),
    real: meanOver(path, reals),
    nominalLow: Math.min(...fromEachStart(nominals)),
    nominalHigh: Math.max(...fromEachStart(nominals)),
    realLow: Math.min(...fromEachStart(reals)),
    realHigh: Math.max(...fromEachStart(reals)),
  };
  return { results, reals, path };
}
