import { type Day, type DaySpan, daysBetween } from "@/lib/finance/days";
import type { PolicyRate } from "@/lib/series/policy";
import { capitalised, formatDay, formatExact } from "@/lib/text/format";

/** The BIS publishes once a week. */
const USUAL_LAG_DAYS = 7;

function lastMoveNote({ bank, lastMove }: PolicyRate): string | undefined {
  if (!lastMove) return undefined;
  const { date, change } = lastMove;
  if (change === undefined)
    return `The series went over to another rate on ${formatDay(date)}, so that step is not all a decision.`;
  const size = formatExact(Math.abs(change), 1);
  return `${capitalised(bank.name)} last ${change > 0 ? "raised" : "cut"} its rate by ${size} bp, from ${formatDay(date)}.`;
}

/** The last move, how far the store knows that it was the last, and the next decision. */
export function decisionsNote(policy: PolicyRate, day: Day, decision: Day | undefined): string {
  return [
    lastMoveNote(policy),
    daysBetween(policy.date, day) > USUAL_LAG_DAYS && `The rate is known up to ${formatDay(policy.date)}.`,
    decision && `The next decision is on ${formatDay(decision)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Which of a bank's rates a line shows over a span of days: "the deposit rate, and before 18 Sep 2024 the main refinancing rate". */
export function definitionNote({ bank, series }: PolicyRate, { first, last }: DaySpan): string | undefined {
  if (series.length > 1) return undefined;
  const changes = Object.entries(bank.redefined ?? {}).filter(([day]) => day > first);
  const [, latest = bank.rate] = changes.find(([day]) => day > last) ?? [];
  const earlier = changes.filter(([day]) => day <= last).map(([day, rate]) => `, and before ${formatDay(day)} ${rate}`);
  return `The policy rate is ${latest}${earlier.reverse().join("")}.`;
}
