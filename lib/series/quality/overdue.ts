import type { MaxAge } from "@/lib/catalog/series-info";
import { itemAt } from "@/lib/core/arrays";
import { type Day, daysBetween, weekdaysBetween } from "@/lib/finance/days";
import { providerNamed } from "@/lib/publishers/registry";
import { utcDay } from "@/lib/runtime/clock";
import { describeSeries } from "../describe";

export function isOverdue(maxAge: MaxAge | undefined, newest: Day, now: Date): boolean {
  if (!maxAge) return false;
  return "days" in maxAge
    ? daysBetween(newest, utcDay(now)) > maxAge.days
    : weekdaysBetween(newest, utcDay(now)) > maxAge.weekdays;
}

/** Whether the publisher should by now have put out something newer than `newest`. */
export function isSeriesOverdue(id: string, newest: Day, now: Date): boolean {
  const { maxAge, providers } = describeSeries(id);
  return isOverdue(maxAge ?? providerNamed(itemAt(providers, 0)).maxAge, newest, now);
}
