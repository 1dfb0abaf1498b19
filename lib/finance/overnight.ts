import { itemAt } from "@/lib/core/arrays";
import { addBusinessDays, type Calendar } from "./calendars";
import { addDays, type Day, daysBetween } from "./days";
import type { Discount } from "./discount-curve";
import { DAYS_PER_YEAR } from "./terms";
import { type Rate, rate } from "./units";

/** How a loan turns fixings into interest. */
export interface ArrearsTerms {
  readonly start: Day;
  /** The day of payment, which earns nothing. */
  readonly end: Day;
  /** In business days. */
  readonly lookback: number;
  /** The whole period moves back, with its weekends, and not only each day's fixing. */
  readonly isShifted: boolean;
  /** So many last business days repeat the fixing of the day before them. */
  readonly lockout: number;
}

/** A business day of a period, or its start, with the calendar days for which it earns. */
export interface AccrualDay {
  readonly date: Day;
  readonly days: number;
  readonly fixedOn: Day;
}

export function accrualDays(
  { start, end, lookback, isShifted, lockout }: ArrearsTerms,
  holidays: Calendar,
): AccrualDay[] {
  const back = (day: Day, count: number): Day => addBusinessDays(day, -count, holidays);
  const [from, to] = isShifted ? [back(start, lookback), back(end, lookback)] : [start, end];
  const days: AccrualDay[] = [];
  for (let date = from; date < to;) {
    const next = addBusinessDays(date, 1, holidays);
    // A start on a closed day earns the fixing that was then in force.
    const inForce = back(addDays(date, 1), 1);
    days.push({
      date,
      days: daysBetween(date, next < to ? next : to),
      fixedOn: back(inForce, isShifted ? 0 : lookback),
    });
    date = next;
  }
  const lastFree = Math.max(0, days.length - 1 - lockout);
  return days.map((day, at) => (at > lastFree ? { ...day, fixedOn: itemAt(days, lastFree).fixedOn } : day));
}

/** What 1 has grown to after each day. A fixing earns simple interest until the next business day. */
export function growthByDay(
  days: readonly { days: number; rate: Rate }[],
  daysInYear: number,
  averaging: "compound" | "simple",
): number[] {
  let growth = 1;
  return days.map((day) => (growth += ((averaging === "compound" ? growth : 1) * day.rate * day.days) / daysInYear));
}

/** The fixing at which a night's loan, so many years on, earns what the curve says. */
export function forwardFixing(discount: Discount, start: number, days: number, daysInYear: number): Rate {
  return rate(((discount(start) / discount(start + days / DAYS_PER_YEAR) - 1) * daysInYear) / days);
}
