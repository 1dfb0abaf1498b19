import type { Patience } from "@/lib/catalog/series-info";
import { utcDay } from "@/lib/runtime/clock";
import { type Day, daysBetween, weekdaysBetween } from "@/lib/finance/days";
import { itemAt } from "@/lib/core/arrays";
import { providerNamed } from "@/lib/publishers/list";
import { describeSeries } from "../describe";

export function isOverdue(patience: Patience | undefined, newest: Day, now: Date): boolean {
  if (!patience) return false;
  return "days" in patience
    ? daysBetween(newest, utcDay(now)) > patience.days
    : weekdaysBetween(newest, utcDay(now)) > patience.weekdays;
}

/** Whether the publisher should by now have put out something newer than `newest`. */
export function isSeriesOverdue(id: string, newest: Day, now: Date): boolean {
  const { patience, providers } = describeSeries(id);
  return isOverdue(patience ?? providerNamed(itemAt(providers, 0)).patience, newest, now);
}
