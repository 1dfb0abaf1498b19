import { invalid } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { isOutside } from "@/lib/finance/quotes";
import { calendarYearsOf, MAX_TERM, type Term, yearsOf } from "@/lib/finance/terms";
import type { Warning } from "@/lib/warnings/warning";
import type { RateAnswer, RateQuery } from "../schemas";
import { type ComputedRate, computeRate, type RateSpec } from "./compute-rate";
import { couponFactors } from "./coupon-factors";
import { CurveDay, type MarketQuotes } from "./curve-day";
import { RATE_KINDS, type RateKind } from "./kinds";
import { dateWarnings, rateWarnings } from "./warnings";
import { rateWorkings } from "./workings";

/** What is asked of a market's curves on a day. */
export type CurveQuestion = Omit<RateQuery, "market" | "date" | "curveDate">;

/** Days over 365 take ten years by the calendar past a curve that ends at ten. Such a term is that tenor. */
function yearsOn(day: CurveDay, kind: RateKind, term: Term, from: Day): number {
  const [byDays, byCalendar] = [yearsOf(term, from), calendarYearsOf(term, from)];
  const isAtEnd =
    byCalendar !== undefined &&
    day.tenorsFor(kind).some((points) => isOutside(points, byDays) && !isOutside(points, byCalendar));
  return isAtEnd ? byCalendar : byDays;
}

function specOn(day: CurveDay, query: CurveQuestion, requested: Day | undefined): RateSpec {
  const { kind, term, compounding = day.market.compounding } = query;
  const date = requested ?? day.date;
  if (!RATE_KINDS[kind].hasStart) {
    if (query.start) throw invalid("It applies only to a forward rate.", "start");
    return { kind, compounding, start: 0, years: yearsOn(day, kind, term, date) };
  }
  if (!query.start) throw invalid("A forward rate needs a start, such as 5y.", "start");
  const start = yearsOf(query.start, date, "start");
  const years = yearsOn(day, kind, term, date) - ("maturity" in term ? start : 0);
  if (years < 1 / 366) throw invalid("The maturity must come after the forward's start.", "term");
  if (start + years > MAX_TERM) throw invalid(`The forward must end within ${MAX_TERM} years.`, "start");
  return { kind, compounding, start, years };
}

/** Which day's curves answer the question, and where on them. */
export function locateOn(quotes: MarketQuotes, question: CurveQuestion): { day: CurveDay; spec: RateSpec } {
  let day = new CurveDay(quotes, RATE_KINDS[question.kind].curves, question.method);
  // Outside the real tenors a real yield leans on the par curve, so both must be from one day.
  if (question.kind === "real" && isOutside(day.real.points, specOn(day, question, quotes.requested).years))
    day = new CurveDay(quotes, "both", question.method);
  const spec = specOn(day, question, quotes.requested);
  return { day: day.viewFor(spec.kind, spec.years), spec };
}

export interface FoundRate {
  readonly day: CurveDay;
  readonly spec: RateSpec;
  readonly computed: ComputedRate;
  readonly warnings: Warning[];
}

/** Without the workings, which take most of the time. */
export function findRate(quotes: MarketQuotes, question: CurveQuestion): FoundRate {
  const { day, spec } = locateOn(quotes, question);
  const computed = computeRate(day, spec);
  return {
    day,
    spec,
    computed,
    warnings: [...dateWarnings(day, quotes.requested), ...rateWarnings(day, spec, computed)],
  };
}

export function rateOn(quotes: MarketQuotes, question: CurveQuestion): RateAnswer {
  const { day, spec, computed, warnings } = findRate(quotes, question);
  const { basis, hasStart } = RATE_KINDS[spec.kind];
  return {
    value: computed.value,
    date: day.date,
    requestedDate: quotes.requested ?? null,
    market: quotes.market,
    ...spec,
    start: hasStart ? spec.start : undefined,
    method: question.method,
    discountFactor: basis === "discount" && !hasStart ? day.nominal.discount(spec.years) : undefined,
    extrapolated: computed.extrapolated,
    stale: day.stale,
    inputs: computed.used.map(({ evidence }) => evidence),
    workings: rateWorkings(day, spec, computed),
    couponFactors: couponFactors(day, spec),
    warnings,
  };
}
