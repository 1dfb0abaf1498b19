import { hedgedYield, parityForward } from "@/lib/finance/interest-parity";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface ForwardInputs {
  readonly homeCurrency: string;
  readonly foreignCurrency: string;
  readonly spot: number;
  readonly years: number;
  /** The two risk-free rates and the yield of the foreign investment, all annual. */
  readonly domestic: Percent;
  readonly foreign: Percent;
  readonly earned: Percent;
}

export type ForwardFigures = Computed<"forward" | "points" | "hedgedYield"> & { readonly pointsPerUnit: number };

export function compute({ spot, years, domestic, foreign, earned, homeCurrency }: ForwardInputs): ForwardFigures {
  const forward = parityForward(spot, fromPercent(domestic), fromPercent(foreign), years);
  const pointsPerUnit = homeCurrency === "JPY" ? 100 : 10_000;
  const hedged = toPercent(hedgedYield(fromPercent(earned), fromPercent(domestic), fromPercent(foreign)));
  return { results: { forward, points: (forward - spot) * pointsPerUnit, hedgedYield: hedged }, pointsPerUnit };
}
