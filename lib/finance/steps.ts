// A policy rate stays in force until it is changed, so its history is a few steps. Every list here runs oldest first.
import { partitionPoint, range } from "@/lib/core/arrays";
import { type Day, dayNumber, daysBetween, fromDayNumber, yearOf } from "./days";

interface Step {
  readonly date: Day;
  readonly value: number;
}

/** No publisher's break over New Year is longer. */
const MAX_DAYS_OVER_NEW_YEAR = 31;

/**
 * What is stored: the changes, and the first and last known day of each year. Those two tell a rate that was held for
 * years from a gap, in the store and in an export of it.
 */
export function storedSteps<T extends Step>(days: readonly T[]): T[] {
  return days.filter(({ date, value }, at) => {
    const [before, after] = [days[at - 1], days[at + 1]];
    const isWithinYear = [before, after].every((other) => other && yearOf(other.date) === yearOf(date));
    return !isWithinYear || before?.value !== value;
  });
}

/** Whether a stored step is known to have lasted until the next. */
export function lastsUntil({ date }: Step, next: Step | undefined): next is Step {
  if (!next) return false;
  return yearOf(date) === yearOf(next.date) || daysBetween(date, next.date) <= MAX_DAYS_OVER_NEW_YEAR;
}

/** The stored step that holds on a day. Nothing in a gap, or after the last known day. */
export function stepOn<T extends Step>(steps: readonly T[], day: Day): T | undefined {
  const count = partitionPoint(steps, ({ date }) => date <= day);
  const step = steps[count - 1];
  return step && (step.date === day || lastsUntil(step, steps[count])) ? step : undefined;
}

/** The rate on every calendar day that the stored steps cover. */
export function everyDayOf(steps: readonly Step[]): Step[] {
  return steps.flatMap((step, at) => {
    const next = steps[at + 1];
    if (!lastsUntil(step, next)) return step;
    const days = range(dayNumber(step.date), dayNumber(next.date) - 1);
    return days.map((day) => ({ date: fromDayNumber(day), value: step.value }));
  });
}
