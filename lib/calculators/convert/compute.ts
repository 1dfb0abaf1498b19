import { recordOf } from "@/lib/core/arrays";
import { type Compounding, COMPOUNDINGS, convertRate } from "@/lib/finance/compounding";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import type { Computed } from "../calculator";

export interface ConvertInputs {
  readonly given: Percent;
  readonly from: Compounding;
  readonly years: number;
}

export function compute({ given, from, years }: ConvertInputs): Computed<Compounding> {
  return { results: recordOf(COMPOUNDINGS, (to) => toPercent(convertRate(fromPercent(given), from, to, years))) };
}
