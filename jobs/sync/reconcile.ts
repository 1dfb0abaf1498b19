import { groupBy, range, unique } from "@/lib/core/arrays";
import { spanOf, yearOf } from "@/lib/finance/days";
import { SourceFailure } from "@/lib/publishers/failure";
import type { Answer, Feed, Span } from "@/lib/publishers/feed";
import type { StoreChanges, SyncedDays, YearRecord } from "@/lib/store/sync-ledger";
import { findWithdrawn, fullSyncAdvice, MAX_SHARE_WITHDRAWN } from "./withdrawals";

/** What the store knew of a feed when its reply came. */
export interface FeedState {
  readonly source: string;
  readonly years: readonly YearRecord[];
  /** Within the span that was asked for. */
  readonly syncedDays: SyncedDays;
  readonly full: boolean;
  readonly now: Date;
}

export function newestYearWithData(years: readonly YearRecord[]): number {
  return Math.max(0, ...years.filter(({ count }) => count > 0).map(({ year }) => year));
}

/** Refuses a reply that has lost much of a year. One day's worth may always go. */
function checkNotShrunk(year: number, sent: Answer["values"], had: number, { full, source }: FeedState): void {
  if (sent.length === 0 && had > 0) {
    const message = `The reply is empty for ${year}: it has no values for a year that is known to have some.`;
    throw new SourceFailure("failed", "wait or narrow", message);
  }
  const oneDay = unique(sent.map(({ series }) => series)).length;
  if (!full && had - sent.length > Math.max(oneDay, had * MAX_SHARE_WITHDRAWN)) {
    const message = `The reply has ${sent.length} values for ${year}, where an earlier one had ${had}. ${fullSyncAdvice(source)}`;
    throw new SourceFailure("failed", "wait or narrow", message);
  }
}

function yearsAnswered(feed: Feed, span: Span, { values, isKnownComplete }: Answer, state: FeedState): YearRecord[] {
  const byYear = groupBy(values, ({ date }) => yearOf(date));
  const years = feed.years
    ? range(yearOf(span.from), yearOf(span.to))
    : unique([...byYear.keys(), ...state.years.map(({ year }) => year), ...(feed.isArchive ? [yearOf(span.to)] : [])]);
  const newestWithData = Math.max(newestYearWithData(state.years), ...byYear.keys());

  // A table that was cut in its last days looks whole, so its last year is asked for a second time.
  const last = values.at(-1)?.date ?? "";
  const maybeTruncatedYear = isKnownComplete || !feed.years || /12-(01|31)$/.test(last) ? undefined : yearOf(last);

  return years.map((year) => {
    const sent = byYear.get(year) ?? [];
    const before = feed.rolling ? undefined : state.years.find((record) => record.year === year);
    checkNotShrunk(year, sent, before?.count ?? 0, state);
    // A past year that may have been cut has now been asked for twice too. An archive that came needs no second time.
    const wasPast = before !== undefined && (before.finished || year < newestYearWithData(state.years));
    const isRecheck = wasPast || (feed.isArchive === true && (before !== undefined || values.length > 0));
    return {
      year,
      count: sent.length,
      newest: sent.length > 0 ? spanOf(sent).last : null,
      finished:
        (year < newestWithData || feed.years?.last !== undefined) &&
        (year !== maybeTruncatedYear || before !== undefined),
      recheckedAt: isRecheck ? state.now.toISOString() : null,
    };
  });
}

type Changes = StoreChanges & Pick<Answer, "shortfall">;

/** What a reply changes in the store. One that is whole only in part gives its values, and changes nothing else. */
export function reconcile(feed: Feed, span: Span, answer: Answer, state: FeedState): Changes {
  const { values } = answer;
  const inPart = (shortfall: SourceFailure): Changes => ({ values, withdrawn: [], years: [], shortfall });
  if (answer.shortfall) return inPart(answer.shortfall);
  const years = yearsAnswered(feed, span, answer, state);
  const withdrawn = findWithdrawn(feed, answer, state);
  return withdrawn instanceof SourceFailure ? inPart(withdrawn) : { values, withdrawn, years };
}
