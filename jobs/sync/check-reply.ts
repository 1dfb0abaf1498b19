import { plausibilityCheck } from "@/lib/catalog/plausibility";
import type { SeriesValue } from "@/lib/catalog/series";
import { type Day, yearOf } from "@/lib/finance/days";
import { groupBy, range } from "@/lib/lists";
import { invalid } from "@/lib/refusal";
import type { Feed, Span } from "@/lib/sources/source";
import type { YearRecord } from "@/lib/store/sync-ledger";

/** A publisher may withdraw a few values. A reply that lacks more than this share of a year was cut. */
const LEAST_SHARE_KEPT = 0.9;

/** Refuses the whole reply for one value that cannot be true. */
export function checkValues(values: readonly SeriesValue[], span: Span, today: Day): void {
  const whyImplausible = plausibilityCheck(today);
  const seen = new Map<string, Map<Day, number>>();
  for (const observation of values) {
    const { series, date, value } = observation;
    const reason = whyImplausible(observation);
    if (reason) throw invalid(`${reason}.`);
    if (date < span.from || date > span.to)
      throw invalid(`The reply has a value for ${date}, which was not asked for.`);
    const days = seen.get(series) ?? new Map<Day, number>();
    if ((days.get(date) ?? value) !== value) throw invalid(`${series} has two different values for ${date}.`);
    seen.set(series, days.set(date, value));
  }
}

export function newestYearWithData(years: readonly Pick<YearRecord, "year" | "count">[]): number {
  return Math.max(0, ...years.filter(({ count }) => count > 0).map(({ year }) => year));
}

/** What a reply settles about each of its years. Refuses a reply that has lost what the feed is known to hold. */
export function yearsAnswered(
  feed: Feed,
  span: Span,
  values: readonly SeriesValue[],
  known: readonly YearRecord[],
  full: boolean,
): YearRecord[] {
  const byYear = groupBy(values, ({ date }) => yearOf(date));
  const years = feed.years
    ? range(yearOf(span.from), yearOf(span.to))
    : [...new Set([...byYear.keys(), ...known.map(({ year }) => year)])];
  const newestWithData = Math.max(newestYearWithData(known), ...byYear.keys());
  // A table cut at a line end looks whole, so the years from where it stops are asked for again.
  const reach = Math.max(0, ...byYear.keys());
  const firstOpen = reach > 0 && reach < yearOf(span.to) ? reach : newestWithData;

  return years.map((year) => {
    const dates = (byYear.get(year) ?? []).map(({ date }) => date);
    const before = feed.rolling ? undefined : known.find((record) => record.year === year);
    const had = before?.count ?? 0;
    if (dates.length === 0 && (had > 0 || (feed.years?.unbroken && year < newestWithData))) {
      throw invalid(`The reply has no values for ${year}, a year that is known to have some.`);
    }
    if (!full && dates.length < had * LEAST_SHARE_KEPT) {
      throw invalid(
        `The reply has ${dates.length} values for ${year}, where an earlier one had ${had}. If that is right, "riskfree sync --full" accepts it.`,
      );
    }
    const newest = dates.reduce<Day | null>(
      (latest, date) => (latest && latest > date ? latest : date),
      before?.newest ?? null,
    );
    return { year, count: dates.length, newest, finished: year < firstOpen || feed.years?.last !== undefined };
  });
}
