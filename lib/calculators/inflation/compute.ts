import { compoundAnnualRate } from "@/lib/finance/inflation";
import { toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";
import type { PeriodLevel, PriceLevel } from "../market/price-levels";

export interface InflationInputs {
  readonly amount: number;
  readonly from: PeriodLevel;
  readonly to: PeriodLevel;
  /** The whole index, for the chart. */
  readonly levels: readonly PriceLevel[];
}

export interface InflationFigures extends Computed<"value" | "totalInflation", "annualInflation"> {
  readonly early: PeriodLevel;
  readonly late: PeriodLevel;
  readonly years: number;
}

export function compute({ amount, from, to }: InflationInputs): InflationFigures {
  const [early, late] = from.middle <= to.middle ? [from, to] : [to, from];
  const years = (late.middle - early.middle) / 12;
  const results = {
    value: (amount * to.value) / from.value,
    totalInflation: (late.value / early.value - 1) * 100,
    annualInflation: years > 0 ? toPercent(compoundAnnualRate(early.value, late.value, years)) : undefined,
  };
  return { results, early, late, years };
}
