import { MARKETS } from "@/lib/catalog/markets";
import { itemAt, latestOf, range } from "@/lib/core/arrays";
import { businessDaysBetween } from "@/lib/finance/calendars";
import { type Day, dayOf, yearOf } from "@/lib/finance/days";
import type { Feed, Span } from "@/lib/publishers/feed";
import { describeSeries } from "@/lib/series/describe";
import type { MissingSpan, SyncedDays, YearRecord } from "@/lib/store/sync-ledger";
import { yearsOfSpan } from "./missing-spans";

const BEFORE_ANY_DATA: Day = "1800-01-01";
const ONE_WEEK_MS = 7 * 86_400_000;

/** The span of some years, newest first. A download that always holds everything counts as this one year. */
export function spanOfYears(feed: Feed, years: readonly number[], today: Day): Span {
  if (!feed.years) return { from: BEFORE_ANY_DATA, to: today };
  const newest = itemAt(years, 0);
  return { from: dayOf(itemAt(years, -1)), to: newest === yearOf(today) ? today : dayOf(newest, 12, 31) };
}

/** All of a feed's years, newest first. */
export function yearsOfFeed({ years }: Feed, today: Day): number[] {
  return range(years?.first ?? yearOf(today), years?.last ?? yearOf(today)).reverse();
}

function wasRecheckedLately({ recheckedAt }: YearRecord, now: Date): boolean {
  return recheckedAt !== null && Math.abs(now.getTime() - Date.parse(recheckedAt)) < ONE_WEEK_MS;
}

/** The finished years that need no request. An empty one is asked for twice, and one with a missing span every week. */
export function completeYears(known: readonly YearRecord[], spans: readonly MissingSpan[], now: Date): Set<number> {
  const incomplete = new Set(spans.flatMap(yearsOfSpan));
  const isComplete = (record: YearRecord): boolean =>
    incomplete.has(record.year) ? wasRecheckedLately(record, now) : record.count > 0 || record.recheckedAt !== null;
  return new Set(known.filter((record) => record.finished && isComplete(record)).map(({ year }) => year));
}

/** Deals out the years still to be fetched, newest first, in windows that narrow when the publisher cannot cope. */
export class Windows {
  private width: number;

  constructor(
    private readonly feed: Feed,
    private waiting: readonly number[],
    /** A year that is asked for alone, so that today's figures never wait on a long history. */
    private readonly alone?: number,
  ) {
    this.width = feed.years?.perRequest ?? 1;
  }

  next(): number[] | undefined {
    const [newest] = this.waiting;
    if (newest === undefined) return undefined;
    const breakYear = this.feed.years?.breakYear ?? 0;
    const oldest =
      newest === this.alone ? newest : Math.max(newest - this.width + 1, newest >= breakYear ? breakYear : 0);
    const window = this.waiting.filter((year) => year >= oldest);
    this.waiting = this.waiting.slice(window.length);
    return window;
  }

  /** Takes back a window that failed. It and all later ones are half as wide. */
  halve(window: readonly number[]): void {
    this.width = Math.ceil((itemAt(window, 0) - itemAt(window, -1) + 1) / 2);
    this.waiting = [...window, ...this.waiting];
  }
}

export function describeSpan(feed: Feed, { from, to }: Span): string {
  if (!feed.years) return feed.id;
  return `${feed.id}, ${yearOf(from) === yearOf(to) ? yearOf(to) : `${yearOf(from)} to ${yearOf(to)}`}`;
}

/** Whether an archive has never been asked for, or could now fill a day that is missing after its end. */
export function isArchiveDue(known: readonly YearRecord[], syncedDays: SyncedDays, now: Date): boolean {
  if (known.some((record) => wasRecheckedLately(record, now))) return false;
  const end = latestOf(known.map(({ newest }) => newest));
  if (!end) return true;
  return [...syncedDays].some(([series, days]) => {
    const { holidays = (): Set<Day> => new Set() } = MARKETS[describeSeries(series).market];
    const later = days.filter((day) => day >= end);
    return later.length <= businessDaysBetween(end, later.at(-1) ?? end, holidays);
  });
}
