import { annualOvernight, type Market } from "@/lib/catalog/markets";
import { splitTenor, type Tenor } from "@/lib/catalog/series";
import { convertRate } from "@/lib/finance/compounding";
import { buildCurve, type Method } from "@/lib/finance/curves";
import { addMonths, type Day } from "@/lib/finance/days";
import type { YieldCurve } from "@/lib/finance/discount-curve";
import { type Quote, SAME_TERM } from "@/lib/finance/quotes";
import { fromPercent } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import { unavailable } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { dayToUse, type SeriesGroups } from "./date-rule";
import { type Evidence, evidenceOf } from "./evidence";
import type { Kind } from "./parameters";

export interface StoredTenor extends Tenor {
  readonly series: string;
}

export interface PublishedPoint extends Quote {
  readonly tenor: string;
  readonly evidence: Evidence;
}

export interface FittedCurve extends YieldCurve {
  readonly points: readonly PublishedPoint[];
  /** The overnight rate in the curve's compounding, at term 0, for a curve that starts late. */
  readonly anchor?: PublishedPoint;
}

/** A curve whose shortest tenor is longer than this starts late. */
const SHORT_END_YEARS = 0.25;
const OLDEST_ANCHOR_MONTHS = 3;

/** The points between which straight lines are drawn. */
export function lineOf({ points, anchor }: FittedCurve): readonly PublishedPoint[] {
  return anchor ? [anchor, ...points] : points;
}

/** The tenors that the store has ever held for a family, shortest first. */
export function storedTenors(store: Snapshot, family: string): StoredTenor[] {
  return store.cached(`tenors ${family}`, () =>
    store
      .seriesIds()
      .flatMap((series) => {
        const tenor = splitTenor(series);
        return tenor?.family === family ? [{ ...tenor, series }] : [];
      })
      .sort((a, b) => a.years - b.years),
  );
}

function realFamily(market: Market): string {
  if (!market.realCurve)
    throw unavailable(`Real yields and breakevens are held for the United States only, not for ${market.name}.`);
  return market.realCurve;
}

/** The series that must have a value on a day for it to answer for this kind. */
export function seriesNeededFor(store: Snapshot, market: Market, kind: Kind): SeriesGroups {
  const families =
    kind === "real" ? [realFamily(market)] : kind === "breakeven" ? [market.curve, realFamily(market)] : [market.curve];
  return families.map((family) => storedTenors(store, family).map(({ series }) => series));
}

/** A market's curves on one day. Each is read and fitted when first used. */
export class CurveDay {
  constructor(
    private readonly store: Snapshot,
    readonly market: Market,
    readonly date: Day,
    readonly method: Method,
  ) {}

  static find(store: Snapshot, market: Market, kind: Kind, requested: Day | undefined, method: Method): CurveDay {
    const what = kind === "real" || kind === "breakeven" ? "real curve" : "curve";
    return new CurveDay(
      store,
      market,
      dayToUse(store, market, seriesNeededFor(store, market, kind), requested, what),
      method,
    );
  }

  get nominal(): FittedCurve {
    return this.fit(this.market.curve);
  }

  get real(): FittedCurve {
    return this.fit(realFamily(this.market));
  }

  private anchorFor(points: readonly PublishedPoint[]): PublishedPoint | undefined {
    const { store, market, date } = this;
    if (market.frequency !== "daily" || itemAt(points, 0).years < SHORT_END_YEARS + SAME_TERM) return undefined;
    const fixed = store.dayOnOrBefore([market.overnight], date);
    if (!fixed || addMonths(fixed, OLDEST_ANCHOR_MONTHS) <= date) return undefined;
    const stored = itemAt(store.valuesOn([market.overnight], fixed), 0);
    const rate = convertRate(annualOvernight(market, fromPercent(stored.value)), "annual", market.compounding);
    return { tenor: "overnight", years: 0, rate, evidence: evidenceOf(stored) };
  }

  private fit(family: string): FittedCurve {
    return this.store.cached(`curve ${family} ${this.date} ${this.method}`, () => {
      const tenors = storedTenors(this.store, family);
      const values = this.store.valuesOn(
        tenors.map(({ series }) => series),
        this.date,
      );
      const points = tenors.flatMap(({ series, tenor, years }) => {
        const stored = values.find((value) => value.series === series);
        return stored ? [{ tenor, years, rate: fromPercent(stored.value), evidence: evidenceOf(stored) }] : [];
      });
      const anchor = family === this.market.curve ? this.anchorFor(points) : undefined;
      return { points, anchor, ...buildCurve(points, this.market.quotation, this.method, anchor?.rate) };
    });
  }
}
