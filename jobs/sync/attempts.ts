import type { SourceFailure } from "@/lib/publishers/failure";
import type { SyncLedger } from "@/lib/store/sync-ledger";
import type { SyncContext } from "./context";

export const MAX_ATTEMPTS = 3;

/** Of the limit on silence: 4 s and then 12 s by default, and up to half as much again. */
const FIRST_WAIT_SHARE = 1 / 15;
const ONE_DAY_MS = 86_400_000;

/** The shares of a daily quota that may be spent. A backfill leaves room for new figures, and the schedule for a person. */
const QUOTA_SHARES = {
  scheduled: { backfill: 0.68, other: 0.8 },
  byHand: { backfill: 0.88, other: Infinity },
} as const;

/** How long to wait after so many attempts have failed. */
export function backOffMs({ waitMs }: SourceFailure, attempts: number, timeoutMs: number): number {
  // The jitter keeps installations that failed together from coming back together.
  return Math.max(waitMs, timeoutMs * FIRST_WAIT_SHARE * 3 ** (attempts - 1) * (1 + Math.random() / 2));
}

/** How many attempts a request may have within a daily quota. */
export async function attemptsAllowed(
  quota: number,
  purpose: "backfill" | "other",
  ledger: SyncLedger,
  { scheduled, now }: SyncContext,
): Promise<number> {
  const used = await ledger.requestsSince(new Date(now().getTime() - ONE_DAY_MS));
  const left = Math.round(quota * QUOTA_SHARES[scheduled ? "scheduled" : "byHand"][purpose]) - used;
  // While an outage lasts, each of the schedule's tries costs one query.
  const isOutage = scheduled && (await ledger.lastOutcome()).failed;
  return Math.max(0, Math.min(left, isOutage ? 1 : MAX_ATTEMPTS));
}
