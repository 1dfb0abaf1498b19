import { type MarketId, MARKETS } from "../catalog/markets";
import { SOURCES } from "../catalog/sources";
import { utcDay } from "../clock";
import type { Day } from "../finance/days";
import type { Discount } from "../finance/discount-curve";
import { type Term, termOfYears, yearsOf } from "../finance/terms";
import { answerCurve } from "../market/curve";
import { checkNotFuture } from "../market/date-rule";
import { creditOf } from "../market/evidence";
import { latestInflation } from "../market/latest";
import { KIND_NAMES } from "../market/names";
import { answerRate, locateRate, type RateQuery, rateQuestion } from "../market/rate";

import { optional } from "../refusal";
import type { Snapshot } from "../store/reader";
import { formatMonth, formatTenor } from "../text/format";
import type { Field } from "./fields";
import type { Filled, Form } from "./form";

type MarketForm = Form<{ market: Field<MarketId>; date: Field<Day> }>;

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

  /** The whole curve, with the warnings that apply out to so many years. */
  discountCurve(years: number): Filled<Discount> {
    const { day } = locateRate(this.store, rateQuestion(termOfYears(years), { market: this.market, date: this.date }));
    return { ...this.rate(termOfYears(years), { kind: "zero" }), value: day.nominal.discount };
  }

  years(term: Term): number {
    return "years" in term ? term.years : yearsOf(term, this.valuationDay);
  }

  rate(term: Term, choices: Pick<Partial<RateQuery>, "kind" | "compounding"> = {}): Filled<number> {
    const answer = answerRate(this.store, rateQuestion(term, { market: this.market, date: this.date, ...choices }));
    const what = `${formatTenor(answer.years)} ${KIND_NAMES[answer.kind]}${choices.compounding ? `, ${answer.compounding}` : ""}`;
    return {
      value: answer.value,
      source: `${creditOf(answer.inputs)}: ${what}`,
      date: answer.date,
      curveDate: answer.date,
      warnings: answer.warnings,
    };
  }

  pastInflation(): Filled<number> {
    const { value, date, credit } = latestInflation(this.store, this.market, this.date);
    return { value, date, source: `${credit}: past inflation, the 12 months to ${formatMonth(date)}` };
  }

  /** The breakeven where the market has one. Elsewhere, and before TIPS were quoted, past inflation. */
  expectedInflation(term: Term): Filled<number> {
    return optional(() => this.rate(term, { kind: "breakeven" })) ?? this.pastInflation();
  }
}
