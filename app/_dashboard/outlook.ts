import { nextDecision } from "@/lib/catalog/central-banks";
import { optional } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { answerPath, type Path } from "@/lib/rates/path";
import { utcDay } from "@/lib/runtime/clock";
import { formatPolicyRate, type PolicyRate, policyRateOn } from "@/lib/series/policy";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, formatDay, formatPercent } from "@/lib/text/format";
import type { DashboardQuery } from "./query";

/** Where the central bank has its rate, and where the curve has short rates going. */
export interface Outlook {
  readonly policy?: PolicyRate;
  readonly path?: Path;
  readonly decision?: Day;
  /** The day asked for, or else that of the newest curve. */
  readonly day?: Day;
}

export function outlookOf(store: Snapshot, { market, date }: DashboardQuery, curveDay: Day | undefined): Outlook {
  const policy = policyRateOn(store, market, date);
  return {
    policy,
    path: optional(() => answerPath(store, { market: market.id, date })),
    decision: policy && nextDecision(policy.bank, date ?? utcDay(store.now)),
    day: date ?? curveDay,
  };
}

/** Without its range, the Fed's series is a midpoint, or before 1985 a market rate. */
function policyName({ bank, series }: PolicyRate): string {
  if (series.length > 1) return `${bank.name}'s target`;
  return bank.target ? "the policy rate" : `${bank.name}'s rate`;
}

/** A rate that was last known before the page's day says when. */
function policyClause(policy: PolicyRate, day: Day | undefined, isPast: boolean): string {
  const rate = `${formatPolicyRate(policy)}%`;
  if (day && policy.date < day) return `${policyName(policy)} was ${rate} on ${formatDay(policy.date)}`;
  return `${policyName(policy)} ${isPast ? "was" : "is"} ${rate}`;
}

export function outlookSentence({ policy, path, day }: Outlook, isPast: boolean): string | undefined {
  const inAYear = path?.points.find(({ months }) => months === 12);
  const clauses = [
    policy && policyClause(policy, day, isPast),
    inAYear &&
      `the curve ${isPast ? "priced" : "prices"} a 3-month rate of ${inAYear.extrapolated ? "about " : ""}${formatPercent(inAYear.value)} a year ahead`,
  ].filter((clause) => clause !== undefined);
  return clauses.length > 0 ? `${capitalised(clauses.join(", and "))}.` : undefined;
}
