import { type DaySpan, daysBetween } from "@/lib/finance/days";
import { formatPolicyRate, type PolicyRate } from "@/lib/series/policy";
import { capitalised, formatDay, formatExact, formatPercent } from "@/lib/text/format";
import { type Outlook, pricedInAYear } from "./outlook";

/** The BIS publishes once a week. */
const USUAL_LAG_DAYS = 7;

/** Without its range, the Fed's series is a midpoint, or before 1985 a market rate. */
function policyName({ bank, series }: PolicyRate): string {
  if (series.length > 1) return `${bank.name}'s target`;
  return bank.target ? "the policy rate" : `${bank.name}'s rate`;
}

/** A rate that may have changed since it was last known says when that was. */
function policyClause(policy: PolicyRate, { path, day }: Outlook, isPast: boolean): string {
  const [name, rate] = [policyName(policy), `${formatPolicyRate(policy)}%`];
  const isBehind = policy.date < (isPast ? day : (path?.date ?? "")) || daysBetween(policy.date, day) > USUAL_LAG_DAYS;
  return isBehind ? `${name} was ${rate} on ${formatDay(policy.date)}` : `${name} ${isPast ? "was" : "is"} ${rate}`;
}

function pricedClause({ policy, path }: Outlook, isPast: boolean): string | undefined {
  const rate = path && pricedInAYear(path);
  if (!path || rate === undefined) return undefined;
  const priced = `a 3-month rate of ${formatPercent(rate)} a year ahead`;
  if (path.date < (policy?.lastMove?.date ?? ""))
    return `the curve of ${formatDay(path.date)}, before its last move, priced ${priced}`;
  return `the curve ${isPast ? "priced" : "prices"} ${priced}`;
}

export function outlookSentence(outlook: Outlook, isPast: boolean): string | undefined {
  const { policy } = outlook;
  const clauses = [policy && policyClause(policy, outlook, isPast), pricedClause(outlook, isPast)].filter(Boolean);
  return clauses.length > 0 ? `${capitalised(clauses.join(", and "))}.` : undefined;
}

function lastMoveNote({ bank, lastMove }: PolicyRate): string | undefined {
  if (!lastMove) return undefined;
  const { date, change } = lastMove;
  if (change === undefined)
    return `The series went over to another rate on ${formatDay(date)}, so that step is not all a decision.`;
  const size = formatExact(Math.abs(change), 1);
  return `${capitalised(bank.name)} last ${change > 0 ? "raised" : "cut"} its rate by ${size} bp, from ${formatDay(date)}.`;
}

/** The last move, how far the store knows that it was the last, and the next decision. */
export function decisionsNote({ policy, day, decision }: Outlook): string {
  if (!policy) return "";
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
