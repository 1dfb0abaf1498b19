import { blackScholes, type EuropeanOption } from "@/lib/finance/options";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import type { Computed } from "../calculator";

export type OptionFigures = Computed<"gamma" | "vega" | `${"call" | "put"}${"" | "Delta" | "Theta" | "Rho"}`>;

export function compute(option: EuropeanOption): OptionFigures {
  const [call, put] = [blackScholes(option, "call"), blackScholes(option, "put")];
  const results = {
    ...{ call: call.price, put: put.price, callDelta: call.delta, putDelta: put.delta, gamma: call.gamma },
    ...{ vega: call.vega / 100, callTheta: call.theta / DAYS_PER_YEAR, putTheta: put.theta / DAYS_PER_YEAR },
    ...{ callRho: call.rho / 100, putRho: put.rho / 100 },
  };
  return { results };
}
