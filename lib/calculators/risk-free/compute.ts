import { invalid } from "@/lib/core/refusal";
import { afterTax } from "@/lib/finance/capital";
import { convertRate, growthFactor, type PeriodicCompounding } from "@/lib/finance/compounding";
import { realRate } from "@/lib/finance/inflation";
import { fromPercent, type Percent, type Rate, toPercent, withoutNoise } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export type InflationBasis = "breakeven" | "model" | "past";

export interface RiskFreeInputs {
  /** The government yield. */
  readonly quoted: Percent;
  readonly compounding: PeriodicCompounding;
  readonly years: number;
  readonly country: Percent;
  readonly spread: Percent;
  readonly liquidity: Percent;
  /** Inflation, and what it was taken from unless it was typed. */
  readonly expected: Percent;
  readonly inflationBasis?: InflationBasis;
  readonly taxRate: Percent;
  readonly amount: number;
}

type Rates = "nominal" | "real" | "effective" | "inflationAdjustedYield" | "realAnnual" | "continuous" | "afterTaxReal";
export type RiskFreeFigures = Computed<Rates | "futureValue" | "realFutureValue">;

export function compute(inputs: RiskFreeInputs): RiskFreeFigures {
  const { quoted, compounding, years, country, spread, liquidity, expected, taxRate, amount } = inputs;
  const percent = withoutNoise(quoted + country - spread - liquidity);
  if (percent <= -100) throw invalid("The adjustments take the rate to −100% or below.", "defaultSpread");
  const [nominal, inflation] = [fromPercent(percent), fromPercent(expected)];
  const deflated = (before: Rate): Percent => toPercent(realRate(before, inflation));
  const futureValue = amount * growthFactor(nominal, compounding, years);
  const results = {
    nominal: percent,
    real: deflated(nominal),
    effective: percent - expected,
    inflationAdjustedYield: deflated(fromPercent(quoted)),
    realAnnual: deflated(convertRate(nominal, compounding, "annual")),
    continuous: toPercent(convertRate(nominal, compounding, "continuous")),
    afterTaxReal: deflated(afterTax(nominal, fromPercent(taxRate))),
    futureValue,
    realFutureValue: futureValue / growthFactor(inflation, "annual", years),
  };
  return { results };
}
