import { nextDecision } from "@/lib/catalog/central-banks";
import { optional } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { answerPath, type Path } from "@/lib/rates/path";
import { utcDay } from "@/lib/runtime/clock";
import { type PolicyRate, policyRateOn } from "@/lib/series/policy";
import type { Snapshot } from "@/lib/store/reader";
import type { DashboardQuery } from "./query";

/** Where the central bank has its rate, and where the curve has short rates going. */
export interface Outlook {
  readonly policy?: PolicyRate;
  readonly path?: Path;
  readonly decision?: Day;
  /** The day asked for, or else today. */
  readonly day: Day;
}

export function outlookOf(store: Snapshot, { market, date }: DashboardQuery): Outlook {
  const [policy, day] = [policyRateOn(store, market, date), date ?? utcDay(store.now)];
  return {
    policy,
    path: optional(() => answerPath(store, { market: market.id, date })),
    decision: policy && nextDecision(policy.bank, day),
    day,
  };
}

/** The 3-month rate that starts in a year. Where the curve has no tenor so short, it prices none. */
export function pricedInAYear({ points }: Path): number | undefined {
  return points.find(({ months, extrapolated }) => months === 12 && !extrapolated)?.value;
}
