import { growthFactor } from "./compounding";
import { addMonths, type Day, monthNumberOf, startOfMonth } from "./days";
import { fromPercent, type Percent, type Rate, rate, roundTo, toPercent } from "./units";

export const FIRST_I_BOND: Day = "1998-09-01";

// The rules are in 31 CFR 359.

export const I_BOND_MONTHS = { locked: 12, penalised: 60, life: 360 } as const;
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
  for (let months = 0; months <= Math.min(age, I_BOND_MONTHS.life - 1); months += 6) {
    const [start, before] = [addMonths(issued, months), halves.at(-1)];
    const inflation = inflationIn(start);
    if (inflation === undefined) break;
    halves.push({
      start,
      inflation,
      composite: toPercent(iBondCompositeRate(fromPercent(fixed), fromPercent(inflation))),
      opening: before ? unitAfter(before, 6) : UNIT,
    });
  }
  return halves;
}

/** The months of interest that a bond of this age pays if it is cashed. */
export function monthsPaid(age: number): number {
  return Math.min(I_BOND_MONTHS.life, age < I_BOND_MONTHS.penalised ? Math.max(0, age - PENALTY_MONTHS) : age);
}

/** Nothing if a half-year that it needs is not known. */
export function iBondValue(amount: number, halves: readonly HalfYear[], months: number): number | undefined {
  const at = Math.max(0, Math.ceil(months / 6) - 1);
  const half = halves[at];
  return half && roundTo((unitAfter(half, months - 6 * at) * amount) / UNIT, 2);
}

/** A bond's rate for the months for which it is already set, and its fixed rate for after them. */
export interface Outlook {
  readonly composite: Percent;
  readonly monthsSet: number;
  readonly fixed: Percent;
}

export function outlookOfNew({ fixed, inflation }: Announcement): Outlook {
  return { fixed, monthsSet: 6, composite: toPercent(iBondCompositeRate(fromPercent(fixed), fromPercent(inflation))) };
}

/** What 1 grows to in so many months, if prices rise by `inflation` a year from then on. */
export function projectedGrowth({ composite, monthsSet, fixed }: Outlook, inflation: Percent, months: number): number {
  const set = Math.min(monthsSet, months);
  const later = growthFactor(fromPercent(fixed), "semiannual", 1) * (1 + fromPercent(inflation));
  return growthFactor(fromPercent(composite), "semiannual", set / 12) * Math.max(1, later) ** ((months - set) / 12);
}
