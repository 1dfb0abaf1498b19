// Where a lease stands at the end of a day.
import { itemAt } from "@/lib/core/arrays";
import { addMonths, type Day, daysBetween, endOfMonth, monthsBetween } from "./days";
import type { LeaseAccounts, LeaseTerms } from "./lease-accounting";
import { roundTo } from "./units";

/** A lease's accounts in whole cents, with the calendar that they follow. */
export interface BookedLease extends LeaseAccounts, Pick<LeaseTerms, "isInAdvance" | "type"> {
  readonly start: Day;
  readonly perYear: number;
  readonly decimals: number;
}

/** The two balances, and what has been paid and charged since the start. */
export type LeasePosition = Readonly<Record<"liability" | "asset" | "paid" | "interest" | "cost", number>>;

const NOT_BEGUN: LeasePosition = { liability: 0, asset: 0, paid: 0, interest: 0, cost: 0 };

/** The period that holds a day, from 0, and the share of its days that have passed by that day's end. */
export function periodOn(start: Day, monthsEach: number, day: Day): { at: number; share: number } {
  const months = monthsBetween(start, day);
  const at = Math.floor((addMonths(start, months) > day ? months - 1 : months) / monthsEach);
  const [first, next] = [addMonths(start, at * monthsEach), addMonths(start, (at + 1) * monthsEach)];
  return { at, share: (daysBetween(first, day) + 1) / daysBetween(first, next) };
}

/** A month's end stays one: a year after 28 February 2023 is the 29th. */
export function yearsOn(reportingDate: Day, years: number): Day {
  const day = addMonths(reportingDate, 12 * years);
  return reportingDate === endOfMonth(reportingDate) ? endOfMonth(day) : day;
}

/** Interest and cost accrue by days. A payment falls on its period's first day, or in arrears on its last. */
export function positionOn(lease: BookedLease, day: Day): LeasePosition {
  const { start, perYear, periods, isInAdvance, type, decimals } = lease;
  if (day < start) return NOT_BEGUN;
  const round = (amount: number): number => roundTo(amount, decimals);
  const { at, share } = periodOn(start, 12 / perYear, day);
  let [paid, interest, cost] = [0, 0, 0];
  for (const whole of periods.slice(0, at)) {
    paid += whole.payment;
    interest += whole.interest;
    cost += whole.cost;
  }
  if (at < periods.length) {
    const running = itemAt(periods, at);
    const accrued = round(running.interest * share);
    paid += isInAdvance || share === 1 ? running.payment : 0;
    interest += accrued;
    // What is level accrues evenly: an operating lease's cost, and a finance lease's amortisation.
    cost +=
      type === "operating" ? round(running.cost * share) : accrued + round((running.cost - running.interest) * share);
  }
  return {
    liability: round(lease.presentValue + interest - paid),
    asset: round(lease.asset + interest - cost),
    paid: round(paid),
    interest: round(interest),
    cost: round(cost),
  };
}

/** What the liability falls by in the next twelve months. While rent is free it rises, and none of it is current. */
export function currentLiabilityOn(lease: BookedLease, day: Day): number {
  const fall = positionOn(lease, day).liability - positionOn(lease, yearsOn(day, 1)).liability;
  return Math.max(0, roundTo(fall, lease.decimals));
}

export function remainingMonthsOn({ start, perYear, periods }: BookedLease, day: Day): number {
  if (day < start) return 0;
  const { at, share } = periodOn(start, 1, day);
  return Math.max(0, (periods.length * 12) / perYear - at - share);
}
