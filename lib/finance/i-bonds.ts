import { growthFactor } from "./compounding";
import { addMonths, type Day, monthNumberOf, startOfMonth } from "./days";
import { fromPercent, type Percent, type Rate, rate, roundTo, toPercent } from "./units";

export const FIRST_I_BOND: Day = "1998-09-01";

// The rules are in 31 CFR 359.

export const I_BOND_MONTHS = { locked: 12, penalised: 60, maturity: 360 } as const;
/** What one person may buy in a calendar year. */
export const I_BOND_YEARLY_LIMIT = 10_000;
const PENALTY_MONTHS = 3;
/** Every bond is valued as so many of the smallest. */
const UNIT = 25;

export interface Announcement {
  readonly fixed: Percent;
  /** For half a year. */
  readonly inflation: Percent;
}

/** The month of the announcement that is in force in a month. */
export function iBondPeriodOf(month: Day): Day {
  const period = addMonths(startOfMonth(month), -((monthNumberOf(month) + 1) % 6));
  return period < FIRST_I_BOND && month >= FIRST_I_BOND ? FIRST_I_BOND : period;
}

/** It never goes below 0. */
export function iBondCompositeRate(fixed: Rate, halfYearInflation: Rate): Rate {
  return rate(Math.max(0, roundTo(fixed + 2 * halfYearInflation + fixed * halfYearInflation, 4)));
}

export interface HalfYear {
  readonly start: Day;
  readonly inflation: Percent;
  readonly composite: Percent;
  /** Of one unit. */
  readonly opening: number;
}

/** Each month is rounded to the cent, but grows from the half-year's opening value and not from the month before. */
export function unitAfter({ opening, composite }: HalfYear, months: number): number {
  return roundTo(opening * (1 + composite / 200) ** (months / 6), 2);
}

/** The half-years that have begun by an age in months, as far as their inflation is known. */
export function halfYearsOf(
  issued: Day,
  fixed: Percent,
  age: number,
  inflationIn: (month: Day) => Percent | undefined,
): HalfYear[] {
  const halves: HalfYear[] = [];
  for (let months = 0; months <= Math.min(age, I_BOND_MONTHS.maturity - 1); months += 6) {
    const [start, before] = [addMonths(issued, months), halves.at(-1)];
    const inflation = inflationIn(start);
    if (inflation === undefined) break;
    halves.push({
      start,
      inflation,
      composite: compositeOf({ fixed, inflation }),
      opening: before ? unitAfter(before, 6) : UNIT,
    });
  }
  return halves;
}

/** The months of interest that a bond of this age pays if it is cashed. */
export function monthsPaid(age: number): number {
  return Math.min(I_BOND_MONTHS.maturity, age < I_BOND_MONTHS.penalised ? Math.max(0, age - PENALTY_MONTHS) : age);
}

/** Nothing if a half-year that it needs is not known. */
export function iBondValue(amount: number, halves: readonly HalfYear[], months: number): number | undefined {
  const at = Math.max(0, Math.ceil(months / 6) - 1);
  const half = halves[at];
  return half && roundTo((unitAfter(half, months - 6 * at) * amount) / UNIT, 2);
}

/** A bond's rates for the months for which they are already set, in order, and its fixed rate for after them. */
export interface Outlook {
  readonly set: readonly { readonly composite: Percent; readonly months: number }[];
  readonly fixed: Percent;
}

export function compositeOf({ fixed, inflation }: Announcement): Percent {
  return toPercent(iBondCompositeRate(fromPercent(fixed), fromPercent(inflation)));
}

export function outlookOfNew(announced: Announcement): Outlook {
  return { fixed: announced.fixed, set: [{ composite: compositeOf(announced), months: 6 }] };
}

/** What 1 grows to in so many months, if prices rise by `inflation` a year once the set rates end. */
export function projectedGrowth({ set, fixed }: Outlook, inflation: Percent, months: number): number {
  let [growth, left] = [1, months];
  for (const { composite, months: length } of set) {
    growth *= growthFactor(fromPercent(composite), "semiannual", Math.min(length, left) / 12);
    left = Math.max(0, left - length);
  }
  const later = growthFactor(fromPercent(fixed), "semiannual", 1) * (1 + fromPercent(inflation));
  return growth * Math.max(1, later) ** (left / 12);
}
