import { addDays, type Day, dayOf, endOfMonth, isWeekend, weekdayOf, weekdaysBetween, yearOf } from "./days";

/** The weekdays of a year on which a market is closed. */
export type Calendar = (year: number) => ReadonlySet<Day>;

const [MONDAY, THURSDAY, SATURDAY, SUNDAY] = [0, 3, 5, 6];

function calendar(holidaysIn: (year: number) => readonly (Day | false)[]): Calendar {
  const years = new Map<number, ReadonlySet<Day>>();
  return (year) => {
    const closed = years.get(year) ?? new Set(holidaysIn(year).flatMap((day) => (day && !isWeekend(day) ? [day] : [])));
    years.set(year, closed);
    return closed;
  };
}

/** Easter Sunday, by the Gregorian computus of Meeus, Jones and Butcher. */
function easter(year: number): Day {
  const [golden, century, within] = [year % 19, Math.floor(year / 100), year % 100];
  const lunar = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const fullMoon = (19 * golden + century - Math.floor(century / 4) - lunar + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor(within / 4) - fullMoon - (within % 4)) % 7;
  return addDays(
    dayOf(year, 3, 22),
    fullMoon + toSunday - 7 * Math.floor((golden + 11 * fullMoon + 22 * toSunday) / 451),
  );
}

function nth(count: number, weekday: number, year: number, month: number): Day {
  const first = dayOf(year, month);
  return addDays(first, ((weekday - weekdayOf(first) + 7) % 7) + 7 * (count - 1));
}

function lastMonday(year: number, month: number): Day {
  const last = endOfMonth(dayOf(year, month));
  return addDays(last, -weekdayOf(last));
}

function onOrAfterWeekend(day: Day): Day {
  return isWeekend(day) ? onOrAfterWeekend(addDays(day, 1)) : day;
}

const LONDON_MOVED: Readonly<Record<Day, Day>> = {
  "1995-05-01": "1995-05-08",
  "2002-05-27": "2002-06-04",
  "2012-05-28": "2012-06-04",
  "2020-05-04": "2020-05-08",
  "2022-05-30": "2022-06-02",
};
const LONDON_EXTRA = [
  "1981-07-29",
  "1999-12-31",
  "2002-06-03",
  "2011-04-29",
  "2012-06-05",
  "2022-06-03",
  "2022-09-19",
  "2023-05-08",
];

/** The bank holidays of England, as they have stood since 1978. */
export const LONDON = calendar((year) => {
  const christmas = onOrAfterWeekend(dayOf(year, 12, 25));
  return [
    onOrAfterWeekend(dayOf(year)),
    ...[-2, 1].map((days) => addDays(easter(year), days)),
    ...[nth(1, MONDAY, year, 5), lastMonday(year, 5), lastMonday(year, 8)].map((day) => LONDON_MOVED[day] ?? day),
    christmas,
    onOrAfterWeekend(addDays(christmas, 1)),
    ...LONDON_EXTRA.filter((day) => yearOf(day) === year),
  ];
});

/** Brazil's national holidays, by which its bonds count business days. */
export const BRAZIL = calendar((year) => [
  ...["01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25"].map((day) => `${year}-${day}`),
  year >= 2024 && dayOf(year, 11, 20),
  ...[-48, -47, -2, 60].map((days) => addDays(easter(year), days)),
]);

/** The US bond market: the federal holidays and Good Friday. */
export const NEW_YORK = calendar((year) => {
  const fromSunday = (day: Day): Day => (weekdayOf(day) === SUNDAY ? addDays(day, 1) : day);
  const nearest = (day: Day): Day => (weekdayOf(day) === SATURDAY ? addDays(day, -1) : fromSunday(day));
  return [
    ...[dayOf(year), dayOf(year, 11, 11)].map(fromSunday),
    ...[dayOf(year, 7, 4), dayOf(year, 12, 25)].map(nearest),
    year >= 1986 && nth(3, MONDAY, year, 1),
    nth(3, MONDAY, year, 2),
    addDays(easter(year), -2),
    lastMonday(year, 5),
    year >= 2022 && nearest(dayOf(year, 6, 19)),
    nth(1, MONDAY, year, 9),
    nth(2, MONDAY, year, 10),
    nth(4, THURSDAY, year, 11),
    year === 2018 && "2018-12-05",
  ];
});

export function isBusinessDay(day: Day, holidays: Calendar): boolean {
  return !isWeekend(day) && !holidays(yearOf(day)).has(day);
}

/** So many business days later, or earlier for a negative count. */
export function addBusinessDays(day: Day, count: number, holidays: Calendar): Day {
  let reached = day;
  for (let left = Math.abs(count); left > 0;) {
    reached = addDays(reached, Math.sign(count));
    if (isBusinessDay(reached, holidays)) left -= 1;
  }
  return reached;
}

/** Counting `from`, but not `to`. */
export function businessDaysBetween(from: Day, to: Day, holidays: Calendar): number {
  let count = weekdaysBetween(addDays(from, -1), to);
  for (let year = yearOf(from); year <= yearOf(to); year++) {
    for (const day of holidays(year)) if (day >= from && day < to) count -= 1;
  }
  return count;
}
