import type { SeriesValue } from "@/lib/catalog/series-info";
import { invalid } from "@/lib/core/refusal";
import { type Day, daysBetween, yearOf } from "@/lib/finance/days";
import type { Answer, Download, Feed, Reply, Span } from "@/lib/publishers/feed";
import { EmptyReply, NOTHING } from "@/lib/publishers/replies";
import { describeSeries } from "@/lib/series/describe";
import { plausibilityCheck } from "@/lib/series/quality/plausibility";

/** How far into a year its first figure may come: after the holidays, or once January's prices are out. */
const DAYS_BEFORE_FIRST_FIGURE = { daily: 15, monthly: 75 } as const;

export function mayHaveNoDataYet({ rolling, coverage }: Feed, span: Span, today: Day): boolean {
  const frequency = coverage[0] && describeSeries(coverage[0].series).frequency === "monthly" ? "monthly" : "daily";
  const isNewYear =
    yearOf(span.from) === yearOf(today) && daysBetween(span.from, today) < DAYS_BEFORE_FIRST_FIGURE[frequency];
  return isNewYear || (rolling === true && Number(today.slice(8)) < DAYS_BEFORE_FIRST_FIGURE.daily);
}

/** Refuses the whole reply for one value that cannot be true. */
function checkValues(values: readonly SeriesValue[], span: Span, today: Day): void {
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

/** Parses a reply and checks it on its own, without the store. */
export function readAnswer(feed: Feed, download: Download, reply: Reply, span: Span, today: Day): Answer {
  try {
    const answer = download.parse(reply, span);
    checkValues(answer.values, span, today);
    return answer;
  } catch (error) {
    if (error instanceof EmptyReply && mayHaveNoDataYet(feed, span, today)) return NOTHING;
    throw error;
  }
}
