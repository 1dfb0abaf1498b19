import { memoize } from "@/lib/core/memoize";
import type { Calendar } from "./calendars";
import { addDays, type Day, dayOf, endOfMonth, isWeekend, weekdayOf, yearOf } from "./days";

const [MONDAY, THURSDAY, SATURDAY, SUNDAY] = [0, 3, 5, 6];

function calendar(holidaysIn: (year: number) => readonly (Day | false)[]): Calendar {
  return memoize((year) => new Set(holidaysIn(year).flatMap((day) => (day && !isWeekend(day) ? [day] : []))));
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
  return [
    onOrAfterWeekend(dayOf(year)),
    ...[-2, 1].map((days) => addDays(easter(year), days)),
    ...[nth(1, MONDAY, year, 5), lastMonday(year, 5), lastMonday(year, 8)].map((day) => LONDON_MOVED[day] ?? day),
    ...christmasDays(year),
    ...LONDON_EXTRA.filter((day) => yearOf(day) === year),
  ];
});

/** Brazil's national holidays, by which its bonds count business days. */
export const BRAZIL = calendar((year) => [
  ...["01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25"].map((day) => `${year}-${day}`),
  year >= 2024 && dayOf(year, 11, 20),
  ...[-48, -47, -2, 60].map((days) => addDays(easter(year), days)),
]);

function fromSunday(day: Day): Day {
  return weekdayOf(day) === SUNDAY ? addDays(day, 1) : day;
}

/** The federal holidays, as the Reserve Banks keep them: one on a Saturday is lost. */
export const FEDERAL_RESERVE = calendar((year) => [
  ...[dayOf(year), dayOf(year, 7, 4), dayOf(year, 11, 11), dayOf(year, 12, 25)].map(fromSunday),
  year >= 1986 && nth(3, MONDAY, year, 1),
  nth(3, MONDAY, year, 2),
  lastMonday(year, 5),
  year >= 2022 && fromSunday(dayOf(year, 6, 19)),
  nth(1, MONDAY, year, 9),
  nth(2, MONDAY, year, 10),
  nth(4, THURSDAY, year, 11),
]);

const NEW_YORK_EXTRA = [
  "1985-09-27",
  "1994-04-27",
  "2001-09-11",
  "2001-09-12",
  "2004-06-11",
  "2012-10-30",
  "2018-12-05",
];

/** The US bond market: the federal holidays and Good Friday. */
export const NEW_YORK = calendar((year) => [
  ...FEDERAL_RESERVE(year),
  ...[dayOf(year, 7, 4), dayOf(year, 12, 25), year >= 2022 && dayOf(year, 6, 19)].map(
    (day) => day && weekdayOf(day) === SATURDAY && addDays(day, -1),
  ),
  addDays(easter(year), -2),
  ...NEW_YORK_EXTRA.filter((day) => yearOf(day) === year),
]);

/** Days with no Treasury curve. It is published on a Good Friday that brings the jobs report. Holidays fell otherwise before 1974. */
export const TREASURY = calendar((year) => {
  const isJobsDay = (day: Day): boolean => year >= 1996 && day === nth(1, THURSDAY + 1, year, 4);
  return year < 1974 ? [] : [...NEW_YORK(year)].filter((day) => !isJobsDay(day));
});

/** The euro area's payment system. */
export const TARGET = calendar((year) => [
  ...["01-01", "05-01", "12-25", "12-26"].map((day) => `${year}-${day}`),
  ...[-2, 1].map((days) => addDays(easter(year), days)),
]);

function christmasDays(year: number): Day[] {
  const christmas = onOrAfterWeekend(dayOf(year, 12, 25));
  return [christmas, onOrAfterWeekend(addDays(christmas, 1))];
}

export const TORONTO = calendar((year) => [
  ...[dayOf(year), dayOf(year, 7, 1), dayOf(year, 11, 11)].map(onOrAfterWeekend),
  year >= 2008 && nth(3, MONDAY, year, 2),
  addDays(easter(year), -2),
  addDays(dayOf(year, 5, 24), -weekdayOf(dayOf(year, 5, 24))),
  ...[nth(1, MONDAY, year, 8), nth(1, MONDAY, year, 9), nth(2, MONDAY, year, 10)],
  year >= 2021 && onOrAfterWeekend(dayOf(year, 9, 30)),
  ...christmasDays(year),
]);

/** Australia's settlement system, which closes only when both Sydney and Melbourne do. */
export const AUSTRALIA = calendar((year) => [
  ...[dayOf(year), dayOf(year, 1, 26)].map(onOrAfterWeekend),
  ...[-2, 1].map((days) => addDays(easter(year), days)),
  dayOf(year, 4, 25),
  nth(2, MONDAY, year, 6),
  ...christmasDays(year),
  ...["2011-04-26", "2022-09-22"].filter((day) => yearOf(day) === year),
]);

/** For the Olympic Games, and for an accession. */
const TOKYO_MOVED: Readonly<Record<Day, Day>> = {
  ...{ "2020-07-20": "2020-07-23", "2020-10-12": "2020-07-24", "2020-08-11": "2020-08-10" },
  ...{ "2021-07-19": "2021-07-22", "2021-10-11": "2021-07-23", "2021-08-11": "2021-08-08" },
};

function japaneseHolidays(year: number): Day[] {
  const equinox = (month: number, base: number): Day =>
    dayOf(year, month, Math.floor(base + 0.242194 * (year - 1980)) - Math.floor((year - 1980) / 4));
  return [
    ...["01-01", "02-11", "04-29", "05-03", "05-04", "05-05", "11-03", "11-23"].map((day) => `${year}-${day}`),
    ...(year >= 2000 ? [nth(2, MONDAY, year, 1), nth(2, MONDAY, year, 10)] : [dayOf(year, 1, 15), dayOf(year, 10, 10)]),
    ...(year >= 2003 ? [nth(3, MONDAY, year, 7), nth(3, MONDAY, year, 9)] : [dayOf(year, 7, 20), dayOf(year, 9, 15)]),
    ...[equinox(3, 20.8431), equinox(9, 23.2488)],
    ...(year >= 2016 ? [dayOf(year, 8, 11)] : []),
    ...(year === 2019 ? ["2019-05-01", "2019-10-22"] : [year < 2019 ? dayOf(year, 12, 23) : dayOf(year, 2, 23)]),
  ].map((day) => TOKYO_MOVED[day] ?? day);
}

/** Japan's banks, since 1996. A holiday on a Sunday gives a day in lieu, and so does a day between two holidays. */
export const TOKYO = calendar((year) => {
  const holidays = japaneseHolidays(year);
  const inLieu = (day: Day): Day => (holidays.includes(day) && year >= 2007 ? inLieu(addDays(day, 1)) : day);
  return [
    ...holidays,
    ...holidays.map((day) => weekdayOf(day) === SUNDAY && inLieu(addDays(day, 1))),
    ...holidays.map((day) => holidays.includes(addDays(day, 2)) && addDays(day, 1)),
    ...["01-02", "01-03", "12-31"].map((day) => `${year}-${day}`),
  ];
});
