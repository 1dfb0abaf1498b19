import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import type { Term } from "@/lib/finance/terms";
import type { Snapshot } from "@/lib/store/reader";
import { rateOn } from "./day/answer";
import type { MarketQuotes } from "./day/curve-day";
import { RATE_KINDS } from "./day/kinds";
import { loadQuotes } from "./quotes";
import type { RateAnswer, RateQuery } from "./schemas";

/** A question with its defaults filled in, for callers that hold values rather than text. */
export function rateQuestion(term: Term, choices: Partial<RateQuery> = {}): RateQuery {
  return { market: DEFAULT_MARKET, kind: "par", method: "linear", ...choices, term };
}

export function quotesFor(store: Snapshot, { market, kind, ...days }: RateQuery): MarketQuotes {
  return loadQuotes(store, market, days, kind === "real" ? ["real", "both"] : [RATE_KINDS[kind].curves]);
}

export function answerRate(store: Snapshot, query: RateQuery): RateAnswer {
  return rateOn(quotesFor(store, query), query);
}
