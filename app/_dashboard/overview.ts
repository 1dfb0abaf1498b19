import { parseState } from "@/app/_server/page-state";
import { type Market, MARKETS } from "@/lib/catalog/markets";
import { optional } from "@/lib/core/refusal";
import { addDays, addMonths, type Day, daysBetween } from "@/lib/finance/days";
import { DAYS_PER_YEAR, type Term } from "@/lib/finance/terms";
import type { TextParameters } from "@/lib/parameters/text";
import { type Curve, findCurve } from "@/lib/rates/curve";
import type { RateKind } from "@/lib/rates/day/kinds";
import { nominalKind } from "@/lib/rates/headline-rates";
import { answerRate, rateQuestion } from "@/lib/rates/rate";
import { rateQuery } from "@/lib/rates/schemas";
import { isGap } from "@/lib/series/history/gaps";
import type { Snapshot } from "@/lib/store/reader";

/** What the whole dashboard is about. */
export interface DashboardQuery {
  readonly market: Market;
  readonly term: Term;
  /** Left out for the newest day. */
  readonly date?: Day;
  /** The page's own state. */
  readonly state: TextParameters;
}

const dashboardQuery = rateQuery.pick({ market: true, term: true, date: true });

export function parseDashboardQuery(state: TextParameters): DashboardQuery {
  const query = parseState(dashboardQuery, { ...state, term: state.term?.trim() || "10y" });
  return { ...query, market: MARKETS[query.market], state };
}

/** Refuses a state for which the dashboard has no rate. */
export function checkAnswers(store: Snapshot, state: TextParameters): void {
  const { market, term, date } = parseDashboardQuery(state);
  answerRate(store, rateQuestion(term, { market: market.id, kind: nominalKind(market), date }));
}

/** Unlike `yearsOf`, it refuses no maturity: the headline says what is wrong with one. */
export function yearsFrom(day: Day, term: Term): number {
  return "years" in term ? term.years : daysBetween(day, term.maturity) / DAYS_PER_YEAR;
}

const HORIZONS = ["day", "week", "month", "year"] as const;
export type Horizon = (typeof HORIZONS)[number];

function dateBack(date: Day, horizon: Horizon): Day {
  if (horizon === "day" || horizon === "week") return addDays(date, horizon === "day" ? -1 : -7);
  return addMonths(date, horizon === "month" ? -1 : -12);
}

export function curveOn(store: Snapshot, { id }: Market, kind: RateKind, date: Day | undefined): Curve | undefined {
  return optional(() => findCurve(store, { market: id, method: "linear", kind, date }));
}

/** The curve so long before. There is none a day before across a gap. */
export function curveBefore(store: Snapshot, now: Curve, horizon: Horizon): Curve | undefined {
  const market = MARKETS[now.market];
  const before = curveOn(store, market, now.kind, dateBack(now.date, horizon));
  const isGapBetween =
    before && horizon === "day" && isGap({ market: market.id, frequency: market.frequency }, before.date, now.date);
  return isGapBetween ? undefined : before;
}

/** Those for which there is a curve to compare with. */
export function availableHorizons(store: Snapshot, now: Curve): Horizon[] {
  return HORIZONS.slice(1).filter((horizon) => curveBefore(store, now, horizon));
}

/** The horizon asked for, or else the longest for which there is a curve. */
export function comparedHorizon(store: Snapshot, now: Curve, asked: string | undefined): Horizon {
  const held = availableHorizons(store, now);
  return held.find((horizon) => horizon === asked) ?? held.at(-1) ?? "year";
}

export function familyOf(market: Market, kind: RateKind): string {
  return kind === "real" ? (market.realCurve ?? "") : kind === "breakeven" ? `${market.id}-breakeven` : market.curve;
}
