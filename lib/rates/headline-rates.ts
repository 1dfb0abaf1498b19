import { couponCompounding, type Market } from "@/lib/catalog/markets";
import { attempt, optional, Refusal } from "@/lib/core/refusal";
import type { Compounding } from "@/lib/finance/compounding";
import { type Day, monthsBetween } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import type { Term } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import { inflationBeside, latestInflation, latestValue, type LatestValue } from "@/lib/series/latest";
import type { Snapshot } from "@/lib/store/reader";
import type { RateKind } from "./day/kinds";
import { answerRate, rateQuestion } from "./rate";
import type { RateAnswer } from "./schemas";

const OLDEST_FIXING_MONTHS = 3;

/** A market's main figures for a term and a day. The dashboard and the table of markets both show these. */
export interface HeadlineRates {
  /** As the market quotes it, or why there is none. */
  readonly nominal: RateAnswer | Refusal;
  /** What calculators and Fisher's relation take. It is the nominal rate, unless the market quotes zero rates. */
  readonly bondYield?: Percent;
  /** From inflation-linked bonds, and of the nominal rate's day. */
  readonly linked?: { readonly real: RateAnswer; readonly breakeven: RateAnswer };
  /** Over the last 12 months. */
  readonly inflation?: LatestValue;
  readonly overnight?: LatestValue;
}

/** The kind of rate that a market publishes. */
export function nominalKind({ quotation }: Market): RateKind {
  return quotation.quotes;
}

export function afterInflation(nominal: Percent | undefined, inflation: Percent | undefined): Percent | undefined {
  return nominal === undefined || inflation === undefined
    ? undefined
    : toPercent(realRate(fromPercent(nominal), fromPercent(inflation)));
}

export function headlineRates(store: Snapshot, market: Market, term: Term, date: Day | undefined): HeadlineRates {
  const ask = (kind: RateKind, compounding?: Compounding): RateAnswer =>
    answerRate(store, rateQuestion(term, { market: market.id, kind, date, compounding }));
  const nominal = attempt(() => ask(nominalKind(market)));
  const shownDay = date ?? (nominal instanceof Refusal ? undefined : nominal.date);
  const fixing = market.overnight && latestValue(store, market.overnight.series, shownDay);
  const beside = {
    inflation: optional(() =>
      date || !shownDay ? latestInflation(store, market.id, date) : inflationBeside(store, market.id, shownDay),
    ),
    overnight:
      fixing && monthsBetween(fixing.date, shownDay ?? fixing.date) <= OLDEST_FIXING_MONTHS ? fixing : undefined,
  };
  if (nominal instanceof Refusal) return { nominal, ...beside };
  const linked = market.realCurve ? optional(() => ({ real: ask("real"), breakeven: ask("breakeven") })) : undefined;
  return {
    nominal,
    bondYield: nominal.kind === "zero" ? ask("par", couponCompounding(market)).value : nominal.value,
    // The three add up only if they are of one day.
    linked: linked?.breakeven.date === nominal.date && linked.real.date === nominal.date ? linked : undefined,
    ...beside,
  };
}
