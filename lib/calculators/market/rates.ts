import { couponCompounding, MARKETS } from "@/lib/catalog/markets";
import { defaultSpreadOf, describeRating, RATING_TABLE } from "@/lib/catalog/ratings";
import { itemAt, partitionPoint } from "@/lib/core/arrays";
import type { OrMissing } from "@/lib/core/refusal";
import { type Day, daysBetween } from "@/lib/finance/days";
import type { Discount } from "@/lib/finance/discount-curve";
import { isOutside, neighbours, onStraightLine } from "@/lib/finance/quotes";
import { DAYS_PER_YEAR, type Term, termOfYears } from "@/lib/finance/terms";
import { toPercent } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import type { BillQuotes } from "@/lib/rates/bills";
import { type CurveQuestion, findRate } from "@/lib/rates/day/answer";
import { CurveDay } from "@/lib/rates/day/curve-day";
import { isQuoteOf, kindName, RATE_KINDS } from "@/lib/rates/day/kinds";
import { evidenceWarnings } from "@/lib/rates/day/warnings";
import { formatCount, formatList, formatMonth, formatPercent, formatTenor } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { distinctWarnings, jumpWarnings, type Sentence, type Warning, warningsFrom } from "@/lib/warnings/warning";
import type { Sourced } from "../form/form";
import { type MarketDay, marketOf } from "./day";

export interface DayWithBills {
  readonly day: MarketDay;
  readonly bills: OrMissing<BillQuotes>;
}

const QUARTER = 0.25;
const USUAL_SETTLEMENT_DAYS = 10;

export type CurveRate = Sourced<number> & { readonly credit: string; readonly warnings: readonly Warning[] };

export function curveRate(
  { quotes, curveDate, warnings: ofDay }: MarketDay,
  term: Term,
  choices: Pick<Partial<CurveQuestion>, "kind" | "compounding"> = {},
): CurveRate {
  const { day, spec, computed, warnings } = findRate(quotes, { kind: "par", method: "linear", term, ...choices });
  const [{ date }, { kind, years }, { value, extrapolated }] = [day, spec, computed];
  const published = computed.used.map((point) => point.evidence);
  const name = kind === "real" && extrapolated ? "real yield" : kindName(MARKETS[quotes.market], kind);
  const isBetween =
    kind === "par" &&
    published.length > 1 &&
    published.every(({ series }) => isQuoteOf(MARKETS[quotes.market], kind, series));
  const what = [
    `${formatTenor(years)} ${name}`,
    extrapolated ? "extrapolated" : isBetween && "interpolated",
    choices.compounding,
    MARKETS[quotes.market].frequency === "monthly" && `the mean of ${formatMonth(date)}`,
  ].filter(Boolean);
  const evidence = href("/rate", {
    market: quotes.market,
    term: term.text,
    date: quotes.requested ?? date,
    curveDate,
    ...choices,
  });
  const credit = creditOf(published);
  const source = `${credit}: ${what.join(", ")}`;
  return {
    value,
    date,
    warnings: [...ofDay, ...warnings],
    evidence,
    curveDate: date,
    credit,
    source,
    published,
  };
}

/** A bond yield as valuers take it: compounded with its coupons, even where the curve is quoted continuously. */
export function bondYield(day: MarketDay, term: Term): CurveRate {
  const compounding = couponCompounding(marketOf(day));
  return curveRate(day, term, compounding === marketOf(day).compounding ? {} : { compounding });
}

/** The whole curve, with the warnings that apply to payments due from `first` to `last` years on. */
export function discountCurve(
  day: MarketDay,
  first: number,
  last: number,
  kind: "zero" | "ois" = "zero",
): Sourced<Discount> & { publisher: string; credit: string; warnings: readonly Warning[] } {
  const zeroAt = (years: number): CurveRate => curveRate(day, termOfYears(years), { kind });
  // A payment just outside the tenors, such as a ten-year bond's after its leap days, is no cause for a warning.
  const near = zeroAt(Math.max(first, Math.min(last, QUARTER)));
  const far = zeroAt(last > 1 ? Math.floor(last / QUARTER) * QUARTER : last);
  const { discount, points } = new CurveDay(day.quotes, RATE_KINDS[kind].curves, "linear").nominal;
  // Coupons come every half-year at most, so of the shorter tenors only those around the first payment count.
  const shortest = partitionPoint(points, ({ years }) => years <= Math.min(first, 2 * QUARTER)) - 1;
  const used = points.slice(Math.max(0, shortest), partitionPoint(points, ({ years }) => years < last) + 1);
  const warnings = distinctWarnings([
    ...jumpWarnings(used.map(({ evidence }) => evidence)),
    ...near.warnings,
    // The warning of a first payment under the shortest tenor says the same.
    ...far.warnings.filter(({ code }) => code !== "curve-starts-late" || first >= itemAt(points, 0).years),
  ]);
  const evidence = href("/curve", { market: day.quotes.market, date: far.date, kind });
  const published = used.map((point) => point.evidence);
  return { ...far, warnings, evidence, published, value: discount, publisher: itemAt(points, 0).evidence.publisher };
}

/** An OIS curve that is weeks older than the bond curve would be the worse guide. */
export function hasOis({ quotes: { ois, nominal } }: MarketDay): boolean {
  return (
    ois !== undefined &&
    "date" in ois &&
    (!nominal || "missing" in nominal || daysBetween(ois.date, nominal.date) <= 10)
  );
}

/** For a trade whose settlement is not near the day of its quote. */
export function settlementWarning(settlement: Day, quoted: Day): Sentence {
  const days = daysBetween(quoted, settlement);
  return (
    (days < 0 || days > USUAL_SETTLEMENT_DAYS) &&
    `It settles on ${settlement}, but is filled in from the ${days < 0 ? "later" : "earlier"} market of ${quoted}.`
  );
}

/** The bank discount rate of a bill with so many days to run. Nothing where no quoted bill runs so long. */
export function billDiscountFor({ bills, day }: DayWithBills, days: number): Sourced<number> | undefined {
  if ("missing" in bills || days > Number(itemAt(bills.points, -1).tenor) * 7 + 7) return undefined;
  const [{ date, points }, years] = [bills, days / DAYS_PER_YEAR];
  const used = neighbours(points, years);
  const inputs = used.map(({ evidence }) => evidence);
  const heldFlat =
    isOutside(points, years) &&
    `Extrapolated: no bill is quoted at ${formatCount(days, "day")}, so the ${used[0].tenor}-week rate is held flat.`;
  const warnings = [...day.warnings, ...evidenceWarnings(inputs), ...warningsFrom({ "extrapolated-bill": heldFlat })];
  const source = `${creditOf(inputs)}: ${formatList(used.map(({ tenor }) => `${tenor}-week`))} bill`;
  const value = toPercent(onStraightLine(points, years));
  return { value, date, curveDate: date, warnings, source, published: inputs };
}

/** A government yield is risk-free only as far as its government is. */
export function defaultRiskWarning(day: MarketDay): Sentence {
  const { benchmark, rating } = marketOf(day);
  const [spread, risk] = [defaultSpreadOf(rating), `The ${benchmark} yield is not free of default risk`];
  if (spread < 1) return undefined;
  if ((day.quotes.requested ?? RATING_TABLE.date) < RATING_TABLE.date)
    return `${risk}. For a risk-free rate, subtract the default spread of that time.`;
  return `${risk}: its ${describeRating(rating)} on ${RATING_TABLE.date} stands for a spread of ${formatPercent(spread)}. Subtract that for a risk-free rate.`;
}
