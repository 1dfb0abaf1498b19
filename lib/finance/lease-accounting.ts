import { itemAt, range, sum } from "@/lib/lists";
import type { Rate } from "./units";

export interface LeaseTerms {
  /** One for each period. */
  readonly payments: readonly number[];
  readonly isInAdvance: boolean;
  readonly periodRate: Rate;
  /** Initial direct costs less incentives. */
  readonly netCosts: number;
  readonly type: "operating" | "finance";
}

/** Balances are those at the period's end. */
export interface LeasePeriod {
  readonly payment: number;
  readonly interest: number;
  readonly liability: number;
  /** What the period is charged, interest included. */
  readonly cost: number;
  readonly asset: number;
}

export interface LeaseAccounts {
  readonly presentValue: number;
  /** A payment made at commencement is in the asset, but not in the liability. */
  readonly liability: number;
  readonly asset: number;
  readonly periods: readonly LeasePeriod[];
}

/** Balances are found backwards from the end, so that both run down to exactly 0. */
export function leaseAccounts({ payments, isInAdvance, periodRate, netCosts, type }: LeaseTerms): LeaseAccounts {
  const owed = [0];
  for (const payment of payments.toReversed()) {
    const after = itemAt(owed, -1);
    owed.push(isInAdvance ? payment + after / (1 + periodRate) : (payment + after) / (1 + periodRate));
  }
  owed.reverse();
  const [presentValue, count] = [itemAt(owed, 0), payments.length];
  const [asset, levelCost] = [presentValue + netCosts, (sum(payments) + netCosts) / count];
  let assetLeft = 0;
  const periods = range(0, count - 1)
    .reverse()
    .map((at) => {
      const payment = itemAt(payments, at);
      const interest = (itemAt(owed, at) - (isInAdvance ? payment : 0)) * periodRate;
      const amortisation = type === "finance" ? asset / count : levelCost - interest;
      const period = {
        payment,
        interest,
        liability: itemAt(owed, at + 1),
        cost: amortisation + interest,
        asset: assetLeft,
      };
      assetLeft += amortisation;
      return period;
    });
  return {
    presentValue,
    liability: presentValue - (isInAdvance ? itemAt(payments, 0) : 0),
    asset,
    periods: periods.reverse(),
  };
}
