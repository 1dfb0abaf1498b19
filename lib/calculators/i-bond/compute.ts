import { type Refusal, unavailable } from "@/lib/core/refusal";
import { addMonths, type Day, monthsBetween } from "@/lib/finance/days";
import {
  type Announcement,
  compositeOf,
  type HalfYear,
  halfYearsOf,
  I_BOND_MONTHS,
  iBondPeriodOf,
  iBondValue,
  monthsPaid,
} from "@/lib/finance/i-bonds";
import { type Percent, roundTo } from "@/lib/finance/units";
import { formatMonth } from "@/lib/text/format";
import type { Computed } from "../calculator";

export const YEARS_COMPARED = 5;

export interface IBondInputs {
  /** The first day of its month. */
  readonly issued: Day;
  readonly date: Day;
  readonly amount: number;
  /** By the first day of each half-year. */
  readonly announced: Readonly<Partial<Record<Day, Announcement>>>;
  readonly credit: string;
  /** The 5-year breakeven and real yield, and the 1-year yield, to compare with. */
  readonly market?: Readonly<Record<"inflation" | "tips" | "bill", Percent>>;
}

export interface IBondFigures extends Computed<"value" | "fixedRate" | "interest", "compositeRate" | "penalty"> {
  /** In months. */
  readonly age: number;
  readonly halves: readonly HalfYear[];
  /** The value before any penalty. */
  readonly accrued?: number;
  readonly nextReset: Day;
  readonly nextRate?: Percent;
}

function notAnnounced(month: Day, field: string): Refusal {
  return unavailable(
    `The store has no I bond rates of ${formatMonth(iBondPeriodOf(month))}. If they are out, run a sync.`,
    field,
  );
}

export function compute({ issued, date, amount, announced }: IBondInputs): IBondFigures {
  const [age, own] = [monthsBetween(issued, date), announced[iBondPeriodOf(issued)]];
  if (!own) throw notAnnounced(issued, "issued");
  const halves = halfYearsOf(issued, own.fixed, age, (month) => announced[iBondPeriodOf(month)]?.inflation);
  const value = iBondValue(amount, halves, monthsPaid(age));
  const accrued = iBondValue(amount, halves, Math.min(age, I_BOND_MONTHS.maturity));
  if (value === undefined) throw notAnnounced(addMonths(issued, 6 * halves.length), "date");
  const compositeRate = age >= I_BOND_MONTHS.maturity ? 0 : halves[Math.floor(age / 6)]?.composite;
  const nextReset = addMonths(issued, 6 * (Math.floor(age / 6) + 1));
  const nextInflation = iBondPeriodOf(nextReset) <= date ? announced[iBondPeriodOf(nextReset)]?.inflation : undefined;
  const nextRate =
    nextInflation === undefined ? undefined : compositeOf({ fixed: own.fixed, inflation: nextInflation });
  const penalty = accrued === undefined ? undefined : roundTo(accrued - value, 2);
  const results = { value, fixedRate: own.fixed, compositeRate, interest: roundTo(value - amount, 2), penalty };
  return { results, age, halves, accrued, nextReset, nextRate };
}
