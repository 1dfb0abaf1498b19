import { itemAt, sum } from "../lists";
import { findRoot } from "./root";
import { type Rate, rate } from "./units";

export interface CashFlow {
  readonly years: number;
  readonly amount: number;
}

/** The annually compounded rate at which a flow due in so many years is discounted. */
export type RateAt = (years: number) => Rate;

export function discounted({ years, amount }: CashFlow, rateAt: RateAt): number {
  return years === 0 ? amount : amount / (1 + rateAt(years)) ** years;
}

/** Gordon's formula: the last flow repeated every year for ever, growing, as one amount on the last flow's date. */
export function terminalFlow(flows: readonly CashFlow[], rateAt: RateAt, growth: Rate): CashFlow {
  const { years, amount } = itemAt(flows, -1);
  return { years, amount: (amount * (1 + growth)) / (rateAt(years) - growth) };
}

/** Flows run from the earliest to the latest. Without `growth` there is no terminal value. */
export function presentValue(flows: readonly CashFlow[], rateAt: RateAt, growth?: Rate): number {
  const all = growth === undefined ? flows : [...flows, terminalFlow(flows, rateAt, growth)];
  return sum(all.map((flow) => discounted(flow, rateAt)));
}

/** The one rate that gives the same value. Flows of mixed signs may have several, so it is sought among the rates used. */
export function equivalentFlatRate(flows: readonly CashFlow[], rateAt: RateAt, growth?: Rate): Rate | undefined {
  const value = presentValue(flows, rateAt, growth);
  const used = flows.filter(({ years }) => years > 0).map(({ years }) => rateAt(years));
  if (used.length === 0) return undefined;
  const lowest = Math.max(Math.min(...used) - 0.02, (growth ?? -1) + 1e-9);
  const root = findRoot(
    (flat) => presentValue(flows, () => rate(flat), growth) - value,
    lowest,
    Math.max(...used) + 0.02,
  );
  return root === undefined ? undefined : rate(root);
}
