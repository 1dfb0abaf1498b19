import { MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { neighbours } from "@/lib/finance/quotes";
import { withoutNoise } from "@/lib/finance/units";
import { joinByDate } from "@/lib/series/derived/formulas";
import { loadSeries, sliceByDate } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { findCurve } from "./curve";
import { familyOf } from "./day/kinds";
import type { RateAnswer } from "./schemas";

/**
 * A rate's own history up to its day. Between two tenors it is on the straight line, as the rate itself is found.
 * Empty where no series ends in that very rate, as for one that is extrapolated.
 */
export function termHistory(store: Snapshot, answer: RateAnswer, from?: Day): Observation[] {
  const { market, kind, years, date, value } = answer;
  if (answer.extrapolated) return [];
  const [below, above] = neighbours(findCurve(store, { market, kind, date, method: "linear" }).points, years);
  const historyOf = ({ tenor }: { tenor: string }): Observation[] =>
    sliceByDate(loadSeries(store, `${familyOf(MARKETS[market], kind)}-${tenor}`), from, date);
  const weight = above ? (years - below.years) / (above.years - below.years) : 0;
  const history = above
    ? joinByDate(historyOf(below), historyOf(above), (low, high) => withoutNoise(low + weight * (high - low)))
    : historyOf(below);
  const last = history.at(-1);
  return last?.date === date && Math.abs(last.value - value) < 1e-6 ? history : [];
}
