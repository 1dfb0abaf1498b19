import { groupBy, itemAt, unique } from "@/lib/core/arrays";
import { type Day, spanOf, yearOf } from "@/lib/finance/days";
import { SourceFailure } from "@/lib/publishers/failure";
import type { Answer, Feed } from "@/lib/publishers/feed";
import { commandName } from "@/lib/runtime/command-name";
import type { SeriesDay } from "@/lib/store/records";
import type { SyncedDays } from "@/lib/store/sync-ledger";

/** A publisher may withdraw a few values. A reply that lacks more than this share of a year is faulty. */
export const MAX_SHARE_WITHDRAWN = 0.1;

/** It names the source, since a full sync of all would accept the others' suspect replies too. */
export function fullSyncAdvice(source: string): string {
  return `If the publisher is right, "${commandName()} sync ${source} --full" accepts it.`;
}

/** The last day for which a reply's silence means anything. What lies beyond was cut off, or is not in a stale copy. */
function lastDayVouchedFor({ values, isKnownComplete }: Answer, syncedDays: SyncedDays): Day {
  if (!isKnownComplete) return itemAt(values, -1).date;
  const { last } = spanOf(values);
  const [next, ...more] = unique([...syncedDays.values()].flatMap((days) => days.filter((day) => day > last)));
  return next !== undefined && more.length === 0 ? next : last;
}

/** The stored values that a reply has taken back, or the failure of a reply that lacks too many to be believed. */
export function findWithdrawn(
  feed: Feed,
  answer: Answer,
  { syncedDays, full, source }: { syncedDays: SyncedDays; full: boolean; source: string },
): SeriesDay[] | SourceFailure {
  if (answer.values.length === 0) return [];
  const last = lastDayVouchedFor(answer, syncedDays);
  const bySeries = groupBy(answer.values, ({ series }) => series);
  const withdrawn: SeriesDay[] = [];

  for (const [series, allDays] of syncedDays) {
    const sent = new Set(bySeries.get(series)?.map(({ date }) => date));
    // A rolling download speaks only for the days that it shows of each series.
    const shown = feed.rolling ? spanOf(bySeries.get(series) ?? answer.values) : { first: "", last };
    const vouchedFor = allDays.filter((day) => day >= shown.first && day <= shown.last && day <= last);
    for (const [year, days] of groupBy(vouchedFor, yearOf)) {
      const lost = days.filter((day) => !sent.has(day));
      const isGone = sent.size === 0;
      if (isGone || (!full && lost.length > Math.max(1, days.length * MAX_SHARE_WITHDRAWN))) {
        const message = `The reply lacks ${lost.length} of the ${days.length} values of ${series} that earlier ones had for ${year}. They are kept.`;
        return new SourceFailure("failed", "narrow", isGone ? message : `${message} ${fullSyncAdvice(source)}`);
      }
      withdrawn.push(...lost.map((date) => ({ series, date })));
    }
  }
  return withdrawn;
}
