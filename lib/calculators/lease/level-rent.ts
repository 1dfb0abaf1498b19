// Lease or buy knows one kind of rent: level, monthly and in advance.
import { annuityDue, ratePerPeriod } from "@/lib/finance/leases";
import { fromPercent, roundTo } from "@/lib/finance/units";
import type { LeaseFigures, LeaseInputs } from "./compute";

export function isLevelMonthly({ perYear, isInAdvance, escalation, freeMonths }: LeaseInputs): boolean {
  return perYear === 12 && isInAdvance && escalation === 0 && freeMonths === 0;
}

/** The rent of that kind that has this lease's present value. */
export function levelMonthlyPayment({ results, months, rateBasis }: LeaseInputs & LeaseFigures): number {
  const monthly = ratePerPeriod(fromPercent(results.discountRate), 12, rateBasis);
  return roundTo(results.presentValue / annuityDue(monthly, months), 2);
}
