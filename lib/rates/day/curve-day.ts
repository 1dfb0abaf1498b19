import { type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { buildCurve, type Method, METHODS } from "@/lib/finance/curves";
import type { Day } from "@/lib/finance/days";
import type { YieldCurve } from "@/lib/finance/discount-curve";
import type { Quote } from "@/lib/finance/quotes";
import { recordOf } from "@/lib/lists";
import { type Found, required } from "@/lib/refusal";
import type { Evidence } from "@/lib/series/evidence";
import type { Kind } from "./kinds";

export interface PublishedPoint extends Quote {
  readonly tenor: string;
  readonly evidence: Evidence;
}

/** One curve of one day, as plain data. */
export interface Quotes {
  readonly points: readonly PublishedPoint[];
  /** The overnight rate in the curve's compounding, at term 0, for a curve that starts late. */
  readonly anchor?: PublishedPoint;
}

export interface DayQuotes {
  readonly date: Day;
  /** No date was asked for, and a newer curve is overdue. */
  readonly stale: boolean;
  readonly nominal?: Quotes;
  readonly real?: Quotes;
}

/** Which curves a day must have. The real curve can be a day behind the nominal one. */
export type Need = "nominal" | "real" | "both";

/** All that the store knows of a market for a date, as plain data. */
export interface MarketQuotes extends Partial<Record<Need, Found<DayQuotes>>> {
  readonly market: MarketId;
  /** Left out for the newest. */
  readonly requested?: Day;
}

export function needOf(kind: Kind): Need {
  return kind === "real" ? "real" : kind === "breakeven" ? "both" : "nominal";
}

export type FittedCurve = Quotes & YieldCurve;

/** The points between which straight lines are drawn. */
export function lineOf({ points, anchor }: Quotes): readonly PublishedPoint[] {
  return anchor ? [anchor, ...points] : points;
}

const fits = recordOf(METHODS, () => new WeakMap<Quotes, FittedCurve>());

/** A market's curves on one day. Each is fitted when first used. */
export class CurveDay {
  readonly market: Market;
  readonly date: Day;
  readonly stale: boolean;
  private readonly quotes: DayQuotes;

  constructor(
    known: MarketQuotes,
    need: Need,
    readonly method: Method,
  ) {
    this.market = MARKETS[known.market];
    this.quotes = required(known[need] ?? { missing: "That curve was not loaded." });
    ({ date: this.date, stale: this.stale } = this.quotes);
  }

  get nominal(): FittedCurve {
    return this.fit(this.quotes.nominal);
  }

  get real(): FittedCurve {
    return this.fit(this.quotes.real);
  }

  private fit(quotes: Quotes | undefined): FittedCurve {
    if (!quotes) throw new RangeError("This day was found for another curve");
    const known = fits[this.method];
    const fitted = known.get(quotes) ?? {
      ...quotes,
      ...buildCurve(quotes.points, this.market.quotation, this.method, quotes.anchor?.rate),
    };
    known.set(quotes, fitted);
    return fitted;
  }
}
