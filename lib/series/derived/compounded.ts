// The administrators' own averages and indexes, worked out again from their fixings by their own rules.
import { type Benchmark, type BenchmarkId, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { DAILY_RATE } from "@/lib/catalog/series-info";
import { itemAt, range } from "@/lib/core/arrays";
import { addBusinessDays } from "@/lib/finance/calendars";
import { addDays, addMonths, type Day, dayNumber, type DaySpan, startOfMonth } from "@/lib/finance/days";
import { TARGET } from "@/lib/finance/holidays";
import { roundTo } from "@/lib/finance/units";
import type { Observation } from "@/lib/store/records";
import { AFTER_ALL_DAYS } from "../stored-days";
import type { DerivedSeries } from "./definition";

interface Fixings {
  /** Business days in order, ending with the one after the last fixing. One whose fixing is missing is there too. */
  readonly days: readonly Day[];
  readonly numbers: readonly number[];
  /** NaN where it is missing, so that no figure comes of a hole. */
  readonly rates: readonly number[];
  readonly daysInYear: number;
}

function fixingsOf(observations: readonly Observation[], { holidays, daysInYear }: Benchmark): Fixings {
  const [days, rates]: [Day[], number[]] = [[], []];
  observations.forEach(({ date, value }, at) => {
    days.push(date);
    rates.push(value / 100);
    const next = observations[at + 1]?.date;
    for (
      let day = addBusinessDays(date, 1, holidays);
      day < (next ?? AFTER_ALL_DAYS);
      day = addBusinessDays(day, 1, holidays)
    ) {
      days.push(day);
      rates.push(NaN);
      if (!next) break;
    }
  });
  return { days, numbers: days.map(dayNumber), rates, daysInYear };
}

/** From a day, which need not be a business day, to the business day at a place. */
function growthTo({ numbers, rates, daysInYear }: Fixings, start: number, end: number): number {
  let growth = 1;
  for (let at = end - 1; (numbers[at + 1] ?? start) > start; at--) {
    const days = itemAt(numbers, at + 1) - Math.max(numbers[at] ?? start, start);
    growth *= 1 + ((rates[at] ?? NaN) * days) / daysInYear;
  }
  return growth;
}

interface Compounder {
  compute(fixings: Fixings): Observation[];
  /** The day of the first fixing in the figure of a day. */
  startOf(end: Day): Day;
}

function average(startOf: (end: Day) => Day): Compounder {
  return {
    startOf,
    compute: (fixings) =>
      fixings.days.flatMap((date, end) => {
        const start = dayNumber(startOf(date));
        const value = ((growthTo(fixings, start, end) - 1) * fixings.daysInYear * 100) / (dayNumber(date) - start);
        return Number.isNaN(value) ? [] : [{ date, value: roundTo(value, 5) }];
      }),
  };
}

/** Only each day's figure is rounded, never the one that is carried on. */
function index(base: Day, level: number): Compounder {
  return {
    startOf: () => base,
    compute(fixings) {
      const first = fixings.days.indexOf(base);
      let value = first < 0 ? NaN : level;
      return fixings.days.flatMap((date, at) => {
        if (at > first && first >= 0) value *= growthTo(fixings, itemAt(fixings.numbers, at - 1), at);
        return at < first || Number.isNaN(value) ? [] : [{ date, value: Number(value.toFixed(8)) }];
      });
    },
  };
}

/** No average is over a longer time than this. */
const MAX_AVERAGE_DAYS = 370;

function daysAfter({ first, last }: DaySpan, compounder: Compounder): DaySpan[] {
  const later = range(1, MAX_AVERAGE_DAYS).map((days) => addDays(last, days));
  const beyond = later.find((day) => compounder.startOf(day) > last);
  return [{ first: addDays(first, 1), last: beyond ? addDays(beyond, -1) : AFTER_ALL_DAYS }];
}

function onOrBefore(day: Day): Day {
  return addBusinessDays(addDays(day, 1), -1, TARGET);
}

/** Back to a business day, unless that leaves the month. */
function euroStart(end: Day, months: number): Day {
  const day = addMonths(end, -months);
  return startOfMonth(onOrBefore(day)) === startOfMonth(day) ? onOrBefore(day) : addBusinessDays(day, 1, TARGET);
}

type Entry = readonly [benchmark: BenchmarkId, suffix: string, what: string, compounder: Compounder];

const ENTRIES: readonly Entry[] = [
  ...[30, 90, 180].map((days): Entry => [
    "sofr",
    `${days}d`,
    `${days}-day average`,
    average((end) => addDays(end, -days)),
  ]),
  ["sofr", "index", "index", index("2018-04-02", 1)],
  ["estr", "1w", "1-week average", average((end) => onOrBefore(addDays(end, -7)))],
  ...[1, 3, 6, 12].map((months): Entry => [
    "estr",
    `${months}m`,
    `${months}-month average`,
    average((end) => euroStart(end, months)),
  ]),
  ["estr", "index", "index", index("2019-10-01", 100)],
  ["sonia", "index", "index", index("2018-04-23", 100)],
];

const PROVIDERS: Readonly<Partial<Record<BenchmarkId, string>>> = { sofr: "nyfed", estr: "ecb", sonia: "boe" };

export const COMPOUNDED_SERIES: Readonly<Record<string, DerivedSeries>> = Object.fromEntries(
  ENTRIES.map(([id, suffix, what, compounder]) => {
    const { name, series, market } = BENCHMARKS[id];
    const definition: DerivedSeries = {
      ...DAILY_RATE,
      ...(suffix === "index" ? { unit: "index", quantity: "other" } : { compounding: "simple" }),
      title: `${name} compounded ${what} (our calculation)`,
      group: "Overnight rates, compounded",
      market,
      providers: [PROVIDERS[id] ?? ""],
      notes: [
        {
          text: `Our calculation from the ${name} fixings, by the administrator's rules. It is not the administrator's own figure.`,
        },
      ],
      inputs: [series],
      daysRestingOn: (days) => daysAfter(days, compounder),
      formula: (load) => compounder.compute(fixingsOf(load(series), BENCHMARKS[id])),
    };
    return [`${series}-${suffix}`, definition];
  }),
);
