import { parseState } from "@/app/_server/page-state";
import { type Market, MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { type Term, yearsBetween } from "@/lib/finance/terms";
import type { TextParameters } from "@/lib/parameters/text";
import { nominalKind } from "@/lib/rates/headline-rates";
import { answerRate, rateQuestion } from "@/lib/rates/rate";
import { rateQuery } from "@/lib/rates/schemas";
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
export function checkHasRate(store: Snapshot, state: TextParameters): void {
  const { market, term, date } = parseDashboardQuery(state);
  answerRate(store, rateQuestion(term, { market: market.id, kind: nominalKind(market), date }));
}

/** Unlike `yearsOf`, it refuses no maturity: the headline says what is wrong with one. */
export function yearsFrom(day: Day, term: Term): number {
  return "years" in term ? term.years : yearsBetween(day, term.maturity);
}
