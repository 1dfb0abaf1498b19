import { type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { recordOf } from "@/lib/core/arrays";
import { type OrMissing, required } from "@/lib/core/refusal";
import { buildCurve, type Method, METHODS } from "@/lib/finance/curves";
import type { Day } from "@/lib/finance/days";
import { type YieldCurve, zeroRate } from "@/lib/finance/discount-curve";
import { isOutside, type Quote } from "@/lib/finance/quotes";
import type { Rate } from "@/lib/finance/units";
import type { Evidence } from "@/lib/series/evidence";
import type { CurveSet, RateKind } from "./kinds";

export interface PublishedPoint extends Quote {
  readonly tenor: string;
  readonly evidence: Evidence;
}

/** One curve of one day, as plain data. */
export interface Quotes {
  readonly points: readonly PublishedPoint[];
  /** The overnight rate in the curve's compounding, at term 0, for a curve that starts late. */
  readonly anchor?: PublishedPoint;
  /** They are a central bank's fitted zero rates, though the market otherwise quotes par yields. */
  readonly isFitted?: boolean;
}

export interface DayQuotes {
  readonly date: Day;
  /** No date was asked for, and a newer curve is overdue. */
  readonly stale: boolean;
  /** A later curve would have answered, but for `curveDate`. */
  readonly hasLater?: boolean;
  readonly nominal?: Quotes;
  readonly real?: Quotes;
  /** The par yields that were published beside a fitted nominal curve. */
  readonly publishedPar?: Quotes;
}

/** All that the store knows of a market for a date, as plain data. */
export interface MarketQuotes extends Partial<Record<CurveSet, OrMissing<DayQuotes>>> {
  readonly market: MarketId;
  /** Left out for the newest. */
  readonly requested?: Day;
}

export type FittedCurve = Quotes & YieldCurve;

/** The points between which straight lines are drawn. */
export function lineOf({ points, anchor }: Quotes): readonly PublishedPoint[] {
  return anchor ? [anchor, ...points] : points;
}

const fits = recordOf(METHODS, () => new WeakMap<Quotes, FittedCurve>());

/** A market's curves on one day. Each is fitted when first used. */
export class CurveDay {
  /** With the quotation of this day's curves. */
  readonly market: Market;
  readonly date: Day;
  readonly stale: boolean;
  readonly hasLater: boolean;
  private readonly quotes: DayQuotes;

  constructor(
    known: MarketQuotes,
    set: CurveSet,
    readonly method: Method,
  ) {
    this.quotes = required(known[set] ?? { missing: "That curve was not loaded." });
    const market = MARKETS[known.market];
    const { isFitted } = this.quotes.nominal ?? this.quotes.real ?? {};
    this.market = isFitted ? { ...market, quotation: { ...market.quotation, quotes: "zero" } } : market;
    ({ date: this.date, stale: this.stale, hasLater: this.hasLater = false } = this.quotes);
  }

  get nominal(): FittedCurve {
    return this.fit(this.quotes.nominal);
  }

  get real(): FittedCurve {
    return this.fit(this.quotes.real);
  }

  /** A par yield within the published tenors is the published one, even on a day with a fitted curve. */
  viewFor(kind: RateKind, years: number): CurveDay {
    const { publishedPar, date, stale, hasLater } = this.quotes;
    if (kind !== "par" || !publishedPar || isOutside(publishedPar.points, years)) return this;
    return new CurveDay(
      { market: this.market.id, nominal: { date, stale, hasLater, nominal: publishedPar } },
      "nominal",
      this.method,
    );
  }

  /** The published points of each curve that this kind of rate may rest on. */
  tenorsFor(kind: RateKind): (readonly PublishedPoint[])[] {
    const { nominal, real, publishedPar } = this.quotes;
    return [nominal, real, kind === "par" ? publishedPar : undefined].flatMap((curve) => (curve ? [curve.points] : []));
  }

  /** What a curve quotes at a term: a par yield or a continuous zero rate. */
  quoteAt(curve: FittedCurve, years: number): Rate {
    return this.market.quotation.quotes === "zero" ? zeroRate(curve.discount, years, "continuous") : curve.par(years);
  }

  private fit(quotes: Quotes | undefined): FittedCurve {
    if (!quotes) throw new RangeError("This day was found for another curve");
    const known = fits[this.method];
    const fitted =
      known.get(quotes) ??
      Object.assign({}, quotes, buildCurve(quotes.points, this.market.quotation, this.method, quotes.anchor?.rate));
    known.set(quotes, fitted);
    return fitted;
  }
}
