import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { defaultSpreadOf, RATING_TABLE } from "@/lib/catalog/ratings";
import { SOURCES } from "@/lib/catalog/sources";
import { utcDay } from "@/lib/clock";
import { type Day, daysBetween, monthsBetween } from "@/lib/finance/days";
import type { Discount } from "@/lib/finance/discount-curve";
import { type Term, termOfYears, yearsOf } from "@/lib/finance/terms";
import { billQuote } from "@/lib/market/bill-rates";
import { answerCurve } from "@/lib/market/curve";
import { checkNotFuture } from "@/lib/market/date-rule";
import { creditOf } from "@/lib/market/evidence";
import { latestInflation } from "@/lib/market/latest";
import { KIND_NAMES } from "@/lib/market/names";
import { answerRate, locateRate, type RateQuery, rateQuestion } from "@/lib/market/rate";
import { optional } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { formatList, formatMonth, formatPercent, formatTenor } from "@/lib/text/format";
import type { Field } from "./fields";
import type { Filled, Form } from "./form";

type MarketForm = Form<{ market: Field<MarketId>; date: Field<Day> }>;

const QUARTER = 0.25;
const USUAL_SETTLEMENT_DAYS = 10;

/** The market and the day that a calculator starts from, and the figures that it can take from them. */
export class MarketSetting {
  constructor(
    readonly store: Snapshot,
    readonly market: MarketId,
    /** As asked for; left out for the newest. */
    readonly date: Day | undefined,
    /** Told when the valuation day is used, so that a permalink can pin it. */
    private readonly form: Pick<MarketForm, "valuationDay"> = {},
  ) {
    if (date) checkNotFuture(store, MARKETS[market], date);
  }

  static of(form: Pick<MarketForm, "value" | "given" | "valuationDay">, store: Snapshot): MarketSetting {
    return new MarketSetting(store, form.value("market"), form.given("date"), form);
  }

  /** The day from which maturities count: the one asked for, else the newest curve's, else today. */
  get valuationDay(): Day {
    return (this.form.valuationDay =
      this.date ??
      optional(() => answerCurve(this.store, { market: this.market, kind: "par", method: "linear" }))?.date ??
      utcDay(this.store.now));
  }

  get publisher(): string {
    return SOURCES[MARKETS[this.market].source].publisher.name;
  }

  /** With no date asked for, a trade that settled in the past is filled in from its own day. */
  orOn(day: Day): MarketSetting {
    return this.date === undefined && day < this.valuationDay ? new MarketSetting(this.store, this.market, day) : this;
  }

  /** The whole curve, with the warnings that apply to payments due from `first` to `last` years on. */
  discountCurve(first: number, last: number): Filled<Discount> {
    const { day } = locateRate(this.store, rateQuestion(termOfYears(last), { market: this.market, date: this.date }));
    // A payment just outside the tenors, such as a ten-year bond's after its leap days, is no cause for a warning.
    const ends = [Math.max(first, Math.min(last, QUARTER)), last > 1 ? Math.floor(last / QUARTER) * QUARTER : last];
    const [near, far] = ends.map((years) => this.rate(termOfYears(years), { kind: "zero" })) as [
      Filled<number>,
      Filled<number>,
    ];
    const isNearOutside = near.source?.includes("extrapolated") ?? false;
    const beyond = (far.warnings ?? []).filter((warning) => !(isNearOutside && warning.startsWith("The curve starts")));
    return { ...far, warnings: [...(near.warnings ?? []), ...beyond], value: day.nominal.discount };
  }

  /** For a trade whose settlement is not near the day of its quote. */
  settlementWarnings(settlement: Day, quoted: Day = this.valuationDay): string[] {
    const days = daysBetween(quoted, settlement);
    if (days >= 0 && days <= USUAL_SETTLEMENT_DAYS) return [];
    return [
      `It settles on ${settlement}, but is filled in from the ${days < 0 ? "later" : "earlier"} market of ${quoted}.`,
    ];
  }

  years(term: Term): number {
    return "years" in term ? term.years : yearsOf(term, this.valuationDay);
  }

  rate(term: Term, choices: Pick<Partial<RateQuery>, "kind" | "compounding"> = {}): Filled<number> {
    const answer = answerRate(this.store, rateQuestion(term, { market: this.market, date: this.date, ...choices }));
    const name = answer.kind === "real" && answer.extrapolated ? "real yield" : KIND_NAMES[answer.kind];
    const what = `${formatTenor(answer.years)} ${name}${answer.extrapolated ? ", extrapolated" : ""}${choices.compounding ? `, ${answer.compounding}` : ""}`;
    return {
      value: answer.value,
      source: `${creditOf(answer.inputs)}: ${what}`,
      date: answer.date,
      curveDate: answer.date,
      warnings: answer.warnings,
    };
  }

  pastInflation(): Filled<number> {
    const { value, date, credit, stale } = latestInflation(this.store, this.market, this.date);
    const isOld = stale || (this.date !== undefined && monthsBetween(date, this.date) > 3);
    const warnings = isOld ? [`The inflation rate is that of ${formatMonth(date)}. The store has no newer one.`] : [];
    return { value, date, warnings, source: `${credit}: past inflation, the 12 months to ${formatMonth(date)}` };
  }

  /** The bank discount rate of a bill with so many days to run. Nothing where no quoted bill runs so long. */
  billDiscount(days: number): Filled<number> | undefined {
    const quote = optional(() => billQuote(this.store, days, this.date));
    if (!quote || quote.tooLong) return undefined;
    const { discount, date, weeks, inputs, warnings } = quote;
    const source = `${creditOf(inputs)}: ${formatList(weeks.map((count) => `${count}-week`))} bill`;
    return { value: discount, date, curveDate: date, warnings, source };
  }

  /** A government yield is risk-free only as far as its government is. */
  defaultRiskWarning(): string[] {
    const { benchmark, rating } = MARKETS[this.market];
    const spread = defaultSpreadOf(rating);
    if (spread < 1) return [];
    if (this.date && this.date < RATING_TABLE.date)
      return [
        `A ${benchmark} yield is not free of default risk. For a risk-free rate, subtract the default spread of that time.`,
      ];
    return [
      `A ${benchmark} yield is not free of default risk: its rating of ${rating} on ${RATING_TABLE.date} stands for a spread of ${formatPercent(spread)}. Subtract that for a risk-free rate.`,
    ];
  }

  /** The breakeven where the market has one. Elsewhere, and before TIPS were quoted, past inflation. */
  expectedInflation(term: Term): Filled<number> {
    return optional(() => this.rate(term, { kind: "breakeven" })) ?? this.pastInflation();
  }
}
