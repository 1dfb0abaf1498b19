import { itemAt, range, sum } from "@/lib/core/arrays";
import { sharedEvenly } from "./rounding";
import { type Rate, roundTo } from "./units";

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

/**
 * The accounts as they are booked, in whole cents. Each row rolls forward, both balances end at 0, and the first year
 * sums to its own rounded interest and cost. Interest takes up the rounding, as it does in a lender's schedule.
 */
export function bookedAccounts(
  { presentValue, liability, asset, periods }: LeaseAccounts,
  { type, perYear, decimals }: Pick<LeaseTerms, "type"> & { perYear: number; decimals: number },
): LeaseAccounts {
  const round = (amount: number): number => roundTo(amount, decimals);
  const firstYear = periods.slice(0, perYear);
  const inFirstYear = (part: keyof LeasePeriod): number => round(sum(firstYear.map((period) => period[part])));
  const payments = periods.map(({ payment }) => round(payment));
  const owed = [round(presentValue)].concat(periods.map((period) => round(period.liability)));
  if (periods.length > perYear)
    owed[perYear] = round(round(presentValue) + inFirstYear("interest") - sum(payments.slice(0, perYear)));
  const interests = payments.map((payment, at) => round(itemAt(owed, at + 1) - itemAt(owed, at) + payment));

  // What is level is the cost of an operating lease, and the amortisation of a finance lease.
  const isOperating = type === "operating";
  const level = round(asset) + (isOperating ? sum(interests) : 0);
  const early = periods.length > perYear ? inFirstYear("cost") - (isOperating ? 0 : inFirstYear("interest")) : level;
  const charges = sharedEvenly(early, firstYear.length, decimals).concat(
    sharedEvenly(level - early, periods.length - firstYear.length, decimals),
  );
  let assetLeft = round(asset);
  const booked = payments.map((payment, at): LeasePeriod => {
    const interest = itemAt(interests, at);
    const cost = round(itemAt(charges, at) + (isOperating ? 0 : interest));
    assetLeft = round(assetLeft - cost + interest);
    return { payment, interest, liability: itemAt(owed, at + 1), cost, asset: assetLeft };
  });
  return { presentValue: round(presentValue), liability: round(liability), asset: round(asset), periods: booked };
}
