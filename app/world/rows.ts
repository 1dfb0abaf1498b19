import { annualOvernight, type Market, MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { defaultSpreadOf } from "@/lib/catalog/ratings";
import { type ChartSpec, toneAt } from "@/lib/charts/chart-spec";
import { convertRate } from "@/lib/finance/compounding";
import type { Day } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { termOfYears } from "@/lib/finance/terms";
import { basisPointsBetween, fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { answerCurve } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import { seriesNeededFor } from "@/lib/rates/quotes";
import { answerRate, type RateAnswer, rateQuestion } from "@/lib/rates/rate";
import { optional } from "@/lib/refusal";
import { type Figure, latestFigure, latestInflation } from "@/lib/series/latest";
import { loadSeries } from "@/lib/series/load";
import { AFTER_ALL_DAYS, commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";

// Markets quote in different ways, so everything compared here is a par yield compounded annually.

const TEN_YEARS = termOfYears(10);

export function annualFromQuoted(market: Market, quoted: Percent): Percent {
  return toPercent(convertRate(fromPercent(quoted), market.compounding, "annual"));
}

function tenYear(store: Snapshot, market: MarketId, date?: Day): RateAnswer | undefined {
  return optional(() => answerRate(store, rateQuestion(TEN_YEARS, { market, date, compounding: "annual" })));
}

export interface Spread extends Observation {
  readonly monthly: boolean;
}

function monthlySpread(store: Snapshot, market: Market, base: Market): Spread | undefined {
  const bases = new Map(loadSeries(store, `${base.id}-long-10y`).map(({ date, value }) => [date, value]));
  const own = loadSeries(store, `${market.id}-long-10y`).findLast(({ date }) => bases.has(date));
  const other = own && bases.get(own.date);
  if (!own || other === undefined) return undefined;
  return {
    date: own.date,
    value: basisPointsBetween(annualFromQuoted(base, other), annualFromQuoted(market, own.value)),
    monthly: true,
  };
}

/** In basis points, on the newest day on which both markets have a curve. A monthly market is set against monthly means. */
function spreadTo(store: Snapshot, market: Market, base: Market): Spread | undefined {
  if (market === base) return undefined;
  if (market.frequency === "monthly") return monthlySpread(store, market, base);
  const date = commonDayOnOrBefore(
    store,
    [market, base].flatMap((each) => seriesNeededFor(store, each, "nominal")),
    AFTER_ALL_DAYS,
  );
  const [own, other] = [market, base].map(({ id }) => (date ? tenYear(store, id, date) : undefined));
  return date && own && other && !own.extrapolated && !other.extrapolated
    ? { date, value: basisPointsBetween(other.value, own.value), monthly: false }
    : undefined;
}

export interface WorldRow {
  readonly market: Market;
  readonly tenYear?: RateAnswer;
  /** In the market's own quotation. */
  readonly quoted?: Percent;
  readonly overnight?: Figure & { readonly quoted: Percent };
  readonly inflation?: Figure;
  /** Ex-post: Fisher with past inflation. */
  readonly real?: Percent;
  readonly toTreasury?: Spread;
  readonly toBund?: Spread;
  readonly defaultSpread: Percent;
  readonly lessDefault?: Percent;
}

export function deflated(nominal: Percent | undefined, inflation: Percent | undefined): Percent | undefined {
  return nominal === undefined || inflation === undefined
    ? undefined
    : toPercent(realRate(fromPercent(nominal), fromPercent(inflation)));
}

export function worldRows(store: Snapshot): WorldRow[] {
  return MARKET_IDS.map((id) => {
    const market = MARKETS[id];
    const [answer, overnight, inflation] = [
      tenYear(store, id),
      latestFigure(store, market.overnight.series),
      optional(() => latestInflation(store, id)),
    ];
    const defaultSpread = defaultSpreadOf(market.rating);
    return {
      market,
      tenYear: answer,
      quoted: answer && toPercent(convertRate(fromPercent(answer.value), "annual", market.compounding)),
      overnight: overnight && {
        ...overnight,
        value: toPercent(annualOvernight(market, fromPercent(overnight.value))),
        quoted: overnight.value,
      },
      inflation,
      real: deflated(answer?.value, inflation?.value),
      toTreasury: spreadTo(store, market, MARKETS.us),
      toBund: spreadTo(store, market, MARKETS.de),
      defaultSpread,
      lessDefault: answer && withoutNoise(answer.value - defaultSpread),
    };
  });
}

export function worldCurves(store: Snapshot): { chart: ChartSpec; dates: string[] } | undefined {
  const curves = MARKET_IDS.flatMap(
    (market) =>
      optional(() => answerCurve(store, { market, kind: "par", method: "linear", compounding: "annual" })) ?? [],
  );
  if (curves.length === 0) return undefined;
  const lines = curves.map((curve, at) => curveLine(store, curve, MARKETS[curve.market].name, toneAt(at)));
  return {
    chart: curveChart("Newest par curves, compounded annually", lines, curves),
    dates: curves.map(
      ({ market, date }) =>
        `${MARKETS[market].name} ${MARKETS[market].frequency === "daily" ? date : date.slice(0, 7)}`,
    ),
  };
}
