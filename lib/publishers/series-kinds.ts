// The kinds of series that many publishers have.
import { type MarketId, MARKETS, overnightCompounding, quotedCompounding } from "@/lib/catalog/markets";
import { DAILY_RATE, type Family, MONTHLY_INFLATION, MONTHLY_RATE, type SeriesTraits } from "@/lib/catalog/series-info";

type Facts = Partial<SeriesTraits>;

const YIELD_RANGE = [-3, 25] as const;
/** For a monthly series of a source that is otherwise daily. */
export const MONTHLY_MAX_AGE = { days: 85 } as const;

export function curveFamily(market: MarketId, what: string, source: string, facts: Facts = {}): Family {
  const { name, caveat } = MARKETS[market];
  const shared = { ...DAILY_RATE, group: name, market, providers: [source], plausible: YIELD_RANGE };
  return (tenor) => ({
    ...shared,
    title: `${name} ${tenor} ${what}`,
    compounding: quotedCompounding(MARKETS[market]),
    notes: caveat ? [{ text: caveat }] : [],
    ...facts,
  });
}

export function overnightSeries(market: MarketId, source: string, facts: Facts = {}): SeriesTraits {
  const title = MARKETS[market].overnight?.title ?? "";
  return {
    ...DAILY_RATE,
    title,
    group: "Overnight rates",
    compounding: overnightCompounding(MARKETS[market]),
    market,
    providers: [source],
    plausible: YIELD_RANGE,
    ...facts,
  };
}

export function inflationSeries(market: MarketId, source: string, highest: number, facts: Facts = {}): SeriesTraits {
  const { name: group } = MARKETS[market];
  const title = `${group} 12-month inflation`;
  const plausible = [-50, highest] as const;
  return {
    ...MONTHLY_INFLATION,
    title,
    group,
    market,
    compounding: "annual",
    providers: [source],
    plausible,
    ...facts,
  };
}

export function longYieldSeries(market: MarketId, source: string, facts: Facts = {}): SeriesTraits {
  const { name: group, compounding } = MARKETS[market];
  const title = `${group} 10-year yield, monthly mean`;
  return { ...MONTHLY_RATE, title, group, market, compounding, providers: [source], plausible: YIELD_RANGE, ...facts };
}

export const TERM_PREMIUM = {
  market: "us",
  group: "US term premiums",
  unit: "percentage points",
  quantity: "other",
  plausible: [-5, 10],
  notes: [
    { text: "A term premium is a model's estimate. Its past is estimated anew, so it is not what was known then." },
  ],
} as const;

/** The yield that a model divides. In a crisis it stands well above that of the newest bond, which the Treasury quotes. */
export const FITTED_YIELD = {
  ...TERM_PREMIUM,
  unit: "percent",
  compounding: "continuous",
  plausible: [-3, 25],
  notes: [{ text: "A model's fit of the zero-coupon yield, compounded continuously. Its past is estimated anew." }],
} as const;
