import { groupBy, itemAt, range, sum } from "@/lib/core/arrays";
import { SAME_TERM } from "./quotes";
import { findRoot, findRoots } from "./root";
import { MAX_TERM } from "./terms";
import { type Rate, rate } from "./units";

export interface CashFlow {
  readonly years: number;
  readonly amount: number;
}

/** The annually compounded rate at which a flow due in so many years is discounted. */
export type RateAt = (years: number) => Rate;

/** One flow for each date, from the earliest to the latest. */
export function netted(flows: readonly CashFlow[]): CashFlow[] {
  return [...groupBy(flows, ({ years }) => Math.round(years / SAME_TERM)).values()]
    .map((same) => ({ years: itemAt(same, 0).years, amount: sum(same.map(({ amount }) => amount)) }))
    .sort((a, b) => a.years - b.years);
}

export function discounted({ years, amount }: CashFlow, rateAt: RateAt): number {
  return years === 0 ? amount : amount / (1 + rateAt(years)) ** years;
}

/** The last flow, grown each year until the curve ends at year 100. */
export function growingFlows(last: CashFlow, growth: Rate): CashFlow[] {
  return range(1, Math.max(1, Math.floor(MAX_TERM - last.years + SAME_TERM))).map((later) => ({
    years: last.years + later,
    amount: last.amount * (1 + growth) ** later,
  }));
}

/** The forward rate of the last of those years, which stands for all later ones. Growth must stay under it. */
export function finalRate(last: CashFlow, rateAt: RateAt): Rate {
  const { years } = itemAt(growingFlows(last, rate(0)), -1);
  const [before, after] = [years - 1, years].map((at) => at * Math.log1p(rateAt(at))) as [number, number];
  return rate(rateAt(years - 1) === rateAt(years) ? rateAt(years) : Math.expm1(after - before));
}

/**
 * Today's worth of the last flow repeated every year for ever, growing. Each repeat is discounted at its own rate:
 * Gordon's formula at the last flow's rate ignores the curve beyond it, and overstated one value of 2021 by 43%.
 */
export function terminalValue(last: CashFlow, rateAt: RateAt, growth: Rate): { written: number; beyond: number } {
  const worths = growingFlows(last, growth).map((flow) => discounted(flow, rateAt));
  return { written: sum(worths), beyond: (itemAt(worths, -1) * (1 + growth)) / (finalRate(last, rateAt) - growth) };
}

/** Flows are netted. Without `growth` there is no terminal value. */
export function presentValue(flows: readonly CashFlow[], rateAt: RateAt, growth?: Rate): number {
  const { written = 0, beyond = 0 } = growth === undefined ? {} : terminalValue(itemAt(flows, -1), rateAt, growth);
  return sum(flows.map((flow) => discounted(flow, rateAt))) + written + beyond;
}

/** The one rate that gives the same value. Flows of mixed signs may have several, so it is sought among the rates used. */
export function equivalentFlatRate(flows: readonly CashFlow[], rateAt: RateAt, growth?: Rate): Rate | undefined {
  const value = presentValue(flows, rateAt, growth);
  const all = growth === undefined ? flows : [...flows, ...growingFlows(itemAt(flows, -1), growth)];
  const used = all.filter(({ years }) => years > 0).map(({ years }) => rateAt(years));
  if (used.length === 0) return undefined;
  const lowest = Math.max(Math.min(...used) - 0.02, (growth ?? -1) + 1e-9);
  const highest = Math.max(...used, growth === undefined ? -1 : finalRate(itemAt(flows, -1), rateAt)) + 0.02;
  const root = findRoot((flat) => presentValue(flows, () => rate(flat), growth) - value, lowest, highest);
  return root === undefined ? undefined : rate(root);
}

const [LOWEST_SCANNED, HIGHEST_SCANNED] = [-0.99, 10];
/** As a continuous rate, this takes any amount to nothing within a day. */
const FARTHEST_RATE = 1e5;

/**
 * Every flat rate from −99% to 1,000% at which the flows are worth the price. Where there is none, those beyond, as a
 * gain over a few days has. One too large for a number is infinite.
 */
export function internalRates(flows: readonly CashFlow[], price: number, growth?: Rate): Rate[] {
  const lastYears = itemAt(flows, -1).years;
  const repeats = (flat: number): number =>
    growth === undefined ? 0 : (itemAt(flows, -1).amount * (1 + growth)) / (flat - growth);
  const net = netted([{ years: 0, amount: -price }, ...flows]).filter(({ amount }) => amount !== 0);
  if (net.length === 0) return [];
  // Valued at the first flow's time or the last's, so that no power overflows. Only the sign matters.
  function gainAt(continuous: number): number {
    const at = itemAt(net, continuous > 0 ? 0 : -1).years;
    const worth = (years: number, amount: number): number => amount && amount * Math.exp(continuous * (at - years));
    return (
      sum(net.map(({ years, amount }) => worth(years, amount))) + worth(lastYears, repeats(Math.expm1(continuous)))
    );
  }
  const lowest = growth === undefined ? LOWEST_SCANNED : growth + 1e-9;
  const scanned = findRoots((flat) => gainAt(Math.log1p(flat)), lowest, HIGHEST_SCANNED);
  if (scanned.length > 0) return scanned.map(rate);
  return [
    growth === undefined ? findRoot(gainAt, -FARTHEST_RATE, Math.log1p(lowest)) : undefined,
    findRoot(gainAt, Math.log1p(HIGHEST_SCANNED), FARTHEST_RATE),
  ].flatMap((root) => (root === undefined ? [] : rate(Math.expm1(root))));
}
