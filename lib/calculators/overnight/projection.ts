import type { Benchmark } from "@/lib/catalog/benchmarks";
import { unavailable } from "@/lib/core/refusal";
import { addBusinessDays, type Calendar } from "@/lib/finance/calendars";
import { type Day, daysBetween } from "@/lib/finance/days";
import { forwardFixing } from "@/lib/finance/overnight";
import { DAYS_PER_YEAR, yearsBetween } from "@/lib/finance/terms";
import { type Percent, toPercent } from "@/lib/finance/units";
import type { Observation } from "@/lib/store/records";
import { formatExact, withArticle } from "@/lib/text/format";
import type { Sourced } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { discountCurve, hasOis } from "../market/rates";

/** What stands in for the fixings that are not out. */
export interface Projection {
  readonly fixingOn: (day: Day) => Percent;
  /** Where they come from, as it reads after "from". */
  readonly basis: string;
}

export function flatProjection({ name }: Benchmark, newest: Observation | undefined): Sourced<Projection> {
  if (!newest) throw unavailable(`The store has no ${name} fixing of that time to carry on.`);
  const basis = `the newest fixing, ${formatExact(newest.value)}% of ${newest.date}, held flat`;
  return { value: { fixingOn: () => newest.value, basis } };
}

/** The curve's forward rates, for fixings up to a last day. */
export function curveProjection(
  { daysInYear }: Benchmark,
  calendar: Calendar,
  day: MarketDay,
  last: Day,
): Sourced<Projection> {
  const isOis = hasOis(day);
  // The days compound to the period's discount factor, so the warnings are those of its end.
  const longest = Math.max(yearsBetween(day.valuationDay, last), 1 / DAYS_PER_YEAR);
  const curve = discountCurve(day, longest, longest, isOis ? "ois" : "zero");
  const { value: discount, date = day.valuationDay, publisher } = curve;
  function fixingOn(fixedOn: Day): Percent {
    const days = daysBetween(fixedOn, addBusinessDays(fixedOn, 1, calendar));
    return toPercent(forwardFixing(discount, Math.max(0, yearsBetween(date, fixedOn)), days, daysInYear));
  }
  const name = isOis ? "overnight index swap (OIS)" : `government's (${marketOf(day).benchmark})`;
  const caveat = isOis ? "" : ". An OIS curve would differ by the swap spread";
  const basis = `the forward rates of the ${name} curve of ${date}, from ${withArticle(publisher)}${caveat}`;
  return { ...curve, value: { fixingOn, basis } };
}
