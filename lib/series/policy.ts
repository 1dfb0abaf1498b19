import { CENTRAL_BANKS, type CentralBank, isRedefinedOn, policyMarketOf } from "@/lib/catalog/central-banks";
import type { Market } from "@/lib/catalog/markets";
import { itemAt, partitionPoint } from "@/lib/core/arrays";
import { type Day, daysBetween, earlierOf } from "@/lib/finance/days";
import { lastsUntil, stepOn } from "@/lib/finance/steps";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { basisPointsBetween, type Percent, roundTo } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatExact, formatNumber } from "@/lib/text/format";

/** Past this age, the last known rate says too little about the day asked for. */
const OLDEST_USEFUL_DAYS = 183;
/** No bank decides more often. Where a series changes more, as the US's does before 1986, it is a market's rate. */
const MAX_DECISIONS_A_YEAR = 24;
/** In basis points. Australia's series of 2008 flickers by less. */
const SMALLEST_DECISION = 0.5;

export interface PolicyMove {
  /** When it took effect. */
  readonly date: Day;
  /** In basis points. Left out where the series went over to another rate that day. */
  readonly change?: number;
}

export interface PolicyRate {
  readonly bank: CentralBank;
  /** The one series of its rate, or the two of a range's limits. */
  readonly series: readonly string[];
  /** The same for a single rate. */
  readonly lower: Percent;
  readonly upper: Percent;
  /** The day asked for, or else the last known day before it. */
  readonly date: Day;
  readonly lastMove?: PolicyMove;
}

function stepsOf(store: Snapshot, id: string): readonly Observation[] {
  return store.cached(`steps ${id}`, () => store.observations(id));
}

/** The last move up to a day, and those of the year before it, newest first. None from before a gap or a new definition. */
function latestMoves(id: string, steps: readonly Observation[], day: Day): PolicyMove[] {
  const moves: PolicyMove[] = [];
  for (let at = partitionPoint(steps, ({ date }) => date <= day) - 1; at > 0; at--) {
    const [before, step] = [itemAt(steps, at - 1), itemAt(steps, at)];
    const { date, value } = step;
    if (!lastsUntil(before, step) || daysBetween(date, moves[0]?.date ?? date) > DAYS_PER_YEAR) break;
    const change = basisPointsBetween(before.value, value);
    if (Math.abs(change) < SMALLEST_DECISION) continue;
    if (isRedefinedOn(id, date)) return [...moves, { date }];
    moves.push({ date, change });
  }
  return moves;
}

function rateOf(store: Snapshot, bank: CentralBank, series: readonly string[], day?: Day): PolicyRate | undefined {
  const upperSeries = itemAt(series, -1);
  const steps = stepsOf(store, upperSeries);
  const last = steps.at(-1)?.date;
  if (!last || (day && daysBetween(last, day) > OLDEST_USEFUL_DAYS)) return undefined;
  const date = earlierOf(last, day);
  const limits = series.flatMap((id) => stepOn(stepsOf(store, id), date) ?? []);
  if (limits.length < series.length) return undefined;
  const moves = latestMoves(upperSeries, steps, date);
  const lastMove = moves.length > MAX_DECISIONS_A_YEAR ? undefined : moves[0];
  const [lower, upper] = [itemAt(limits, 0).value, itemAt(limits, -1).value];
  return { bank, series, lower, upper, date, lastMove };
}

/** The policy rate in force in a market on a day, or the newest. A euro member has the ECB's from the day it joined. */
export function policyRateOn(store: Snapshot, market: Market, day?: Day): PolicyRate | undefined {
  const { id, since = "" } = policyMarketOf(market);
  const bank = CENTRAL_BANKS[id];
  if (!bank || (day && day < since)) return undefined;
  const target = bank.target && rateOf(store, bank, [bank.target.lower, bank.target.upper], day);
  const own = target && target.date === day ? undefined : rateOf(store, bank, [`${id}-policy`], day);
  return own && own.date > (target?.date ?? "") ? own : target;
}

/** "3.75–4.00", "2.50" or "3.625". */
export function formatPolicyRate({ lower, upper }: PolicyRate): string {
  const written = (value: number): string =>
    roundTo(value, 2) === value ? formatNumber(value) : formatExact(value, 4);
  return lower === upper ? written(upper) : `${written(lower)}–${written(upper)}`;
}
