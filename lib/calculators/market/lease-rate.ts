import type { RateBasis } from "@/lib/finance/leases";
import type { Term } from "@/lib/finance/terms";
import type { MarketDay } from "./day";
import { bondYield, type CurveRate, curveRate } from "./rates";

export const RATE_BASES: Readonly<Record<RateBasis, string>> = {
  nominal: "Rate over periods",
  effective: "Effective rate",
};

export function leaseRate(day: MarketDay, term: Term, basis: RateBasis): CurveRate {
  return basis === "effective" ? curveRate(day, term, { compounding: "annual" }) : bondYield(day, term);
}
