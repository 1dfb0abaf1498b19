import { CENTRAL_BANKS, type CentralBank, isRedefinedOn, policyMarketOf } from "@/lib/catalog/central-banks";
import type { Market } from "@/lib/catalog/markets";
import { itemAt, partitionPoint } from "@/lib/core/arrays";
import { type Day, daysBetween } from "@/lib/finance/days";
import { lastsUntil, stepOn } from "@/lib/finance/steps";
import { basisPointsBetween, type Percent, roundTo } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatExact, formatNumber } from "@/lib/text/format";

/** Past this age, the last known rate says too little about the day asked for. */
const OLDEST_USEFUL_DAYS = 183;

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

/** What came before a gap says nothing of when the rate moved. */
function lastMoveOf(id: string, steps: readonly Observation[], newest: number): PolicyMove | undefined {
  for (let at = newest; at > 0; at--) {
    const [before, step] = [itemAt(steps, at - 1), itemAt(steps, at)];
    if (!lastsUntil(before, step)) return undefined;
    if (before.value === step.value) continue;
    const { date, value } = step;
    return isRedefinedOn(id, date) ? { date } : { date, change: basisPointsBetween(before.value, value) };
  }
  return undefined;
}

function rateOf(store: Snapshot, bank: CentralBank, series: readonly string[], day?: Day): PolicyRate | undefined {
  const upperSeries = itemAt(series, -1);
  const steps = stepsOf(store, upperSeries);
  const last = steps.at(-1)?.date;
  if (!last || (day && daysBetween(last, day) > OLDEST_USEFUL_DAYS)) return undefined;
  const date = day && day < last ? day : last;
  const limits = series.flatMap((id) => stepOn(stepsOf(store, id), date) ?? []);
  if (limits.length < series.length) return undefined;
  const lastMove = lastMoveOf(upperSeries, steps, partitionPoint(steps, (step) => step.date <= date) - 1);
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
