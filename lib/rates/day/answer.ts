import type { Day } from "@/lib/finance/days";
import { isOutside } from "@/lib/finance/quotes";
import { calendarYearsOf, LONGEST_TERM, type Term, yearsOf } from "@/lib/finance/terms";
import { invalid } from "@/lib/core/refusal";
import type { RateAnswer, RateQuery } from "../rate";
import { couponFactors } from "./coupon-factors";
import { CurveDay, type MarketQuotes, needOf } from "./curve-day";
import type { Kind } from "./kinds";
import { measure, type Spot } from "./measure";
import { dateWarnings, measurementWarnings } from "./warnings";
import { rateWorkings } from "./workings";

/** What is asked of a market's curves on a day. */
export type Question = Omit<RateQuery, "market" | "date" | "curveDate">;

/** Days over 365 take ten years by the calendar past a curve that ends at ten. Such a term is that tenor. */
function yearsOn(day: CurveDay, kind: Kind, term: Term, from: Day): number {
  const [byDays, byCalendar] = [yearsOf(term, from), calendarYearsOf(term, from)];
  const isAtEnd =
    byCalendar !== undefined &&
    day.tenorsFor(kind).some((points) => isOutside(points, byDays) && !isOutside(points, byCalendar));
  return isAtEnd ? byCalendar : byDays;
}

function spotOn(day: CurveDay, query: Question, requested: Day | undefined): Spot {
  const { kind, term, compounding = day.market.compounding } = query;
  const date = requested ?? day.date;
  if (kind !== "forward") {
    if (query.start) throw invalid("It applies only to a forward rate.", "start");
    return { kind, compounding, start: 0, years: yearsOn(day, kind, term, date) };
  }
  if (!query.start) throw invalid("A forward rate needs a start, such as 5y.", "start");
  const start = yearsOf(query.start, date, "start");
  const years = yearsOn(day, kind, term, date) - ("maturity" in term ? start : 0);
  if (years < 1 / 366) throw invalid("The maturity must come after the forward's start.", "term");
  if (start + years > LONGEST_TERM) throw invalid(`The forward must end within ${LONGEST_TERM} years.`, "start");
  return { kind, compounding, start, years };
}

/** Which day's curves answer the question, and where on them. */
export function locateOn(quotes: MarketQuotes, question: Question): { day: CurveDay; spot: Spot } {
  let day = new CurveDay(quotes, needOf(question.kind), question.method);
  // Outside the real tenors a real yield leans on the par curve, so both must be from one day.
  if (question.kind === "real" && isOutside(day.real.points, spotOn(day, question, quotes.requested).years))
    day = new CurveDay(quotes, "both", question.method);
  const spot = spotOn(day, question, quotes.requested);
  return { day: day.viewFor(spot.kind, spot.years), spot };
}

export function rateOn(quotes: MarketQuotes, question: Question): RateAnswer {
  const { day, spot } = locateOn(quotes, question);
  const measurement = measure(day, spot);
  return {
    value: measurement.value,
    date: day.date,
    requestedDate: quotes.requested ?? null,
    market: quotes.market,
    ...spot,
    start: spot.kind === "forward" ? spot.start : undefined,
    method: question.method,
    discountFactor: spot.kind === "zero" || spot.kind === "ois" ? day.nominal.discount(spot.years) : undefined,
    extrapolated: measurement.extrapolated,
    stale: day.stale,
    inputs: measurement.used.map(({ evidence }) => evidence),
    workings: rateWorkings(day, spot, measurement),
    couponFactors: couponFactors(day, spot),
    warnings: [...dateWarnings(day, quotes.requested), ...measurementWarnings(day, spot, measurement)],
  };
}
