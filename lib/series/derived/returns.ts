import { RETURN_UNIT } from "@/lib/catalog/series-info";
import { itemAt } from "@/lib/core/arrays";
import { addBusinessDays } from "@/lib/finance/calendars";
import { addMonths, type Day, dayOf, daysBetween, monthNumberOf, startOfMonth, yearOf } from "@/lib/finance/days";
import { TREASURY } from "@/lib/finance/holidays";
import { cashReturn, constantMaturityReturn } from "@/lib/finance/returns";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { PAR_PROVIDERS } from "@/lib/publishers/treasury/series";
import type { Observation } from "@/lib/store/records";
import type { DerivedSeries, Load } from "./definition";
import { restingOn } from "./formulas";

const US_RETURN = {
  market: "us",
  group: "US returns",
  unit: RETURN_UNIT,
  quantity: "other",
  providers: PAR_PROVIDERS,
} as const;

const BILLS = ["us-par-3m", "us-par-1m"];
const FIRST_MONTH_OF_1M: Day = "2001-08-01";

function lastTradingDay(month: Day): Day {
  return addBusinessDays(addMonths(month, 1), -1, TREASURY);
}

/** Where the store stops short of a month's last trading day, an earlier day does not stand in for it. */
function endsItsMonth(day: Day): boolean {
  return day >= lastTradingDay(startOfMonth(day));
}

function endsItsYear(day: Day): boolean {
  return monthNumberOf(day) === 12 && endsItsMonth(day);
}

function monthEnds(days: readonly Observation[]): Map<Day, Observation> {
  const lastDays = new Map(days.map((day) => [startOfMonth(day.date), day]));
  return new Map([...lastDays].filter(([, { date }]) => endsItsMonth(date)));
}

function billOf(month: Day): string {
  return month < FIRST_MONTH_OF_1M ? "us-par-3m" : "us-par-1m";
}

function cashReturnsFrom(bill: string, load: Load): Observation[] {
  const ends = monthEnds(load(bill));
  return [...ends].flatMap(([before, start]) => {
    const month = addMonths(before, 1);
    const end = ends.get(month)?.date ?? lastTradingDay(month);
    if (billOf(month) !== bill || end > itemAt(load(bill), -1).date) return [];
    return { date: month, value: toPercent(cashReturn(fromPercent(start.value), daysBetween(start.date, end))) };
  });
}

function bondReturns(load: Load): Observation[] {
  const ends = monthEnds(load("us-par-10y"));
  return [...ends].flatMap(([month, sold]) => {
    const bought = endsItsYear(sold.date) && ends.get(addMonths(month, -12));
    if (!bought) return [];
    const earned = constantMaturityReturn(fromPercent(bought.value), fromPercent(sold.value), 10);
    return { date: dayOf(yearOf(month)), value: toPercent(earned) };
  });
}

export const RETURN_SERIES: Readonly<Record<string, DerivedSeries>> = {
  "us-cash-return": {
    ...US_RETURN,
    title: "US cash return (Treasury bills)",
    frequency: "monthly",
    notes: [
      {
        text: "A month's cash return is our calculation: the bill yield on the last trading day before it, over the days to its own last.",
      },
      {
        date: FIRST_MONTH_OF_1M,
        text: "The 1-month yield takes over from the 3-month, which had paid about a third of a point a year more.",
      },
    ],
    ...restingOn(BILLS, ({ first: day }, input) => {
      const month = addMonths(startOfMonth(day), 1);
      return endsItsMonth(day) && billOf(month) === input ? [{ first: month, last: month }] : [];
    }),
    formula: (load) => BILLS.flatMap((bill) => cashReturnsFrom(bill, load)),
  },
  "us-bond-return-10y": {
    ...US_RETURN,
    title: "US 10-year Treasury return",
    frequency: "annual",
    notes: [
      {
        text: "A year's bond return is our calculation, by Aswath Damodaran's formula: a 10-year bond bought at par on the last trading day before it, and priced at its own last yield.",
      },
    ],
    ...restingOn(["us-par-10y"], ({ first: day }) =>
      endsItsYear(day)
        ? [0, 1].map((later) => dayOf(yearOf(day) + later)).map((first) => ({ first, last: first }))
        : [],
    ),
    formula: bondReturns,
  },
};
