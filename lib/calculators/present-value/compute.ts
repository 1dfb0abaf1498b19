import { itemAt, sum } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import {
  type CashFlow,
  equivalentFlatRate,
  finalRate,
  internalRates,
  presentValue,
  type RateAt,
  terminalValue,
} from "@/lib/finance/cash-flows";
import type { Day } from "@/lib/finance/days";
import { findRoot } from "@/lib/finance/root";
import { fromPercent, type Percent, type Rate, rate, toPercent } from "@/lib/finance/units";
import { formatPercent } from "@/lib/text/format";
import type { Computed } from "../calculator";

export const POINT = 0.01;
/** In percent. */
export const HIGHEST_IRR = 1e9;
export const TINY_SHIFT = 1e-6;

export interface PresentValueInputs {
  readonly today: Day;
  /** From `netted`. */
  readonly flows: readonly CashFlow[];
  /** The annual zero rates: a publisher's curve, or one flat rate. */
  readonly base: RateAt;
  readonly publisher?: string;
  readonly flat?: Percent;
  readonly spread: Percent;
  readonly terminalGrowth?: Percent;
  readonly price?: number;
}

type OfPrice = "irr" | "impliedSpread" | "netPresentValue";
type OfFlows = "flatRate" | "duration" | "down100" | "terminalValue" | "terminalShare";

export interface PresentValueFigures extends Computed<"presentValue" | "up100", OfPrice | OfFlows> {
  readonly last: CashFlow;
  readonly rateAt: RateAt;
  readonly terminal?: ReturnType<typeof terminalValue> & { readonly growth: Rate };
  readonly longRun: Percent;
  readonly irrs?: readonly Percent[];
}

export function compute({ flows, base, price, terminalGrowth, ...given }: PresentValueInputs): PresentValueFigures {
  const [spread, last] = [fromPercent(given.spread), itemAt(flows, -1)];
  const growth = terminalGrowth === undefined ? undefined : fromPercent(terminalGrowth);
  const ratesShifted =
    (shift: number): RateAt =>
    (years) =>
      rate(base(years) + spread + shift);
  const rateAt = ratesShifted(0);
  const converges = (shift: number): boolean => growth === undefined || finalRate(last, ratesShifted(shift)) > growth;
  const longRun = toPercent(finalRate(last, rateAt));
  if (!converges(-TINY_SHIFT))
    throw invalid(
      `Growth must stay under the long-run rate, ${formatPercent(longRun)}, or the value has no limit.`,
      "terminalGrowth",
    );

  const valueAt = (shift: number): number => presentValue(flows, ratesShifted(shift), growth);
  const [value, flat] = [valueAt(0), equivalentFlatRate(flows, rateAt, growth)];
  const terminal = growth === undefined ? undefined : { growth, ...terminalValue(last, rateAt, growth) };
  const isNearZero = Math.abs(value) <= 1e-9 * sum(flows.map(({ amount }) => Math.abs(amount)));
  const irrs = price === undefined ? undefined : internalRates(flows, price, growth).map(toPercent);
  const irr = irrs?.length === 1 ? irrs.find((each) => each <= HIGHEST_IRR) : undefined;
  const lowestShift =
    growth === undefined
      ? -0.9 - Math.min(...flows.map(({ years }) => rateAt(years)))
      : growth - fromPercent(longRun) + 1e-6;
  const shift =
    price === undefined || irr === undefined
      ? undefined
      : findRoot((by) => valueAt(by) - price, lowestShift, 10 + fromPercent(irr));
  const results = {
    irr,
    impliedSpread: shift === undefined || given.flat !== undefined ? undefined : toPercent(rate(spread + shift)),
    netPresentValue: price === undefined ? undefined : value - price,
    terminalShare: terminal && !isNearZero ? (100 * (terminal.written + terminal.beyond)) / value : undefined,
    presentValue: value,
    flatRate: flat === undefined ? undefined : toPercent(flat),
    duration: isNearZero ? undefined : (valueAt(-TINY_SHIFT) - valueAt(TINY_SHIFT)) / (2 * TINY_SHIFT * value),
    up100: valueAt(POINT) - value,
    down100: converges(-POINT) ? valueAt(-POINT) - value : undefined,
    terminalValue: terminal && terminal.written + terminal.beyond,
  };
  return { results, last, rateAt, terminal, longRun, irrs };
}
