// Calculators import this as `field`, and write `field.percent("Coupon")`.
import { parseMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { recordOf, unique } from "@/lib/core/arrays";
import { invalid, quoted } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import { cleaned, notOneOf } from "@/lib/parameters/text";
import { dayReadings, isYearAlone, parseDay, parseLastDay, parseTypedTerm } from "@/lib/text/dates";
import { capitalised, formatExact } from "@/lib/text/format";
import {
  basisPointReadings,
  bondPriceReadings,
  numberReadings,
  parseAmount,
  percentReadings,
} from "@/lib/text/numbers";

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** Options with the same group stand under one heading. */
  readonly group?: string;
}

/** What a form needs in order to draw a field. Plain data, so that it can cross to the browser. */
export interface FieldView {
  /** A `suggestion` is a menu of what the calculator suggests, since its options come from the store. */
  readonly control: "number" | "text" | "date" | "choice" | "lines" | "suggestion";
  readonly label: string;
  /** A word that tells its value from the others of its folded group. */
  readonly brief?: string;
  readonly suffix?: string;
  readonly money?: boolean;
  readonly help?: string;
  /** The value when none is given, as a user would type it. Without one, the calculator fills the field in or does without. */
  readonly initial?: string;
  /** We hold no data for it, so its initial value is shown as an assumption. */
  readonly assumed?: boolean;
  /** What its presets set. These are made up too, though they stand in the URL. */
  readonly examples?: readonly string[];
  /** Fields with the same group are folded under one heading. The few without one are open. */
  readonly group?: string;
  /** The fields whose choice decides this one. A new choice clears it. */
  readonly dependsOn?: readonly string[];
  /** The values that suit every such choice, and so stay. */
  readonly keeps?: readonly string[];
  /** On the page, this one is cleared when that field is first filled in. */
  readonly clearedBy?: string;
  /** A term or a date that is a fact of the case, so it stands in the form and not in the page's control. */
  readonly isInForm?: boolean;
  /** Kept for programs. The page shows it only once it is given. */
  readonly isHidden?: boolean;
  /** A choice's options, or values that are one click away. */
  readonly choices?: readonly Choice[];
}

export interface Field<T> {
  readonly view: FieldView;
  /** Throws a refusal for text that is no such value. */
  readonly parse: (text: string) => T;
  /** What a list must know of it, where its control does not tell. */
  readonly kind?: "term" | "month" | "market";
  /** A percent under this may have been meant as a fraction. */
  readonly warnUnder?: number;
  /** For the API reference. */
  readonly limits?: { readonly maxLength?: number; readonly range?: string };
}

type Extras = Partial<Omit<FieldView, "control" | "label">>;

interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

export function custom<T>(view: FieldView, parse: (text: string) => T, maxLength?: number): Field<T> {
  return { view, limits: { maxLength }, parse: (text) => parse(cleaned(text, maxLength)) };
}

/** The field's range decides a figure that has two readings, or else it is asked about. */
function bounded(
  readingsOf: (text: string) => readonly number[],
  { min, max, whole }: Bounds,
  view: FieldView,
  expected = "a number",
): Field<number> {
  const field = custom(view, (text) => {
    const readings = readingsOf(text);
    if (readings.length === 0) throw invalid(`${quoted(text)} is not ${expected}.`);
    const inRange = readings.filter((reading) => reading >= min && reading <= max);
    if (inRange.length === 0) throw invalid(`It must be from ${formatExact(min)} to ${formatExact(max)}.`);
    const [value, other] = inRange.filter((reading) => !whole || Number.isInteger(reading));
    if (value === undefined) throw invalid("It must be a whole number.");
    if (other !== undefined)
      throw invalid(`${quoted(text)} could be ${value} or ${other}. Write the one that you mean.`);
    return value;
  });
  return { ...field, limits: { range: `From ${min} to ${max}.` } };
}

/** A percent sign is not passed over: a beta of 120% is not 120. */
export function number(label: string, { min, max, whole, ...extras }: Bounds & Extras): Field<number> {
  const readingsOf = (text: string): number[] => (text.includes("%") ? [] : numberReadings(text));
  return bounded(readingsOf, { min, max, whole }, { control: "number", label, ...extras }, "a plain number");
}

/** A price per 100, which some write as a percent of face value. */
export function perHundred(label: string, bounds: Bounds): Field<number> {
  return bounded(numberReadings, bounds, { control: "number", label });
}

export function basisPoints(label: string, { min, max, whole, ...extras }: Bounds & Extras): Field<number> {
  const view = { control: "number", label, suffix: "bp", ...extras } as const;
  return bounded(basisPointReadings, { min, max, whole }, view, "a number of basis points, such as 120 for 1.2%");
}

export function price(label: string): Field<number> {
  return bounded(
    bondPriceReadings,
    { min: 0.01, max: 10_000 },
    { control: "number", label, help: "Such as 99.52, or 99-16+ in 32nds." },
    "a price. Write 99.52, or in 32nds 99-00 to 99-31",
  );
}

export function percent(
  label: string,
  { min = -50, max = 1000, warnUnder = 0.1, ...extras }: Extras & Partial<Bounds> & { warnUnder?: number } = {},
): Field<number> {
  const view = { control: "number", label, suffix: "%", ...extras } as const;
  return { ...bounded(percentReadings, { min, max }, view), warnUnder };
}

/** A tax rate or a weight. */
export function share(label: string, extras: Extras = {}): Field<number> {
  return percent(label, { min: 0, max: 100, warnUnder: 1, ...extras });
}

/** Money has no third decimal, so `1,200` has one reading here. */
export function money(label: string, { min = 0, ...extras }: Extras & { min?: number } = {}): Field<number> {
  const readingsOf = (text: string): number[] => [parseAmount(text) ?? []].flat();
  return bounded(readingsOf, { min, max: 1e15 }, { control: "number", label, money: true, ...extras });
}

export function term(label: string, initial: string, extras: Extras = {}): Field<Term> {
  const help = "Such as 45d, 18m, 4.89 or a maturity date.";
  return { ...custom({ control: "text", label, initial, help, ...extras }, parseTypedTerm), kind: "term" };
}

export function date(label: string, extras: Extras = {}): Field<Day> {
  return custom({ control: "date", label, ...extras }, parseDay);
}

/** A month alone stands for its last day. */
export function lastDay(label: string, extras: Extras = {}): Field<Day> {
  return custom({ control: "date", label, ...extras }, parseLastDay);
}

export function choice<const T extends string>(
  label: string,
  options: Readonly<Record<T, string>>,
  extras: Extras & { initial?: NoInfer<T> } = {},
): Field<T> {
  const values = Object.keys(options) as T[];
  return {
    parse(text) {
      if (!Object.hasOwn(options, text)) throw invalid(notOneOf(values, text));
      return text as T;
    },
    view: { control: "choice", label, choices: values.map((value) => ({ value, label: options[value] })), ...extras },
  };
}

export function labelled<T extends string>(values: readonly T[]): Record<T, string> {
  return recordOf(values, capitalised);
}

export function market(
  label = "Market",
  extras: Extras & { initial?: MarketId } = { initial: DEFAULT_MARKET },
): Field<MarketId> {
  const names = recordOf(MARKET_IDS, (id) => `${MARKETS[id].name}, ${MARKETS[id].currency}`);
  return { ...custom(choice(label, names, extras).view, parseMarket), kind: "market" };
}

export const DATES = {
  date: date("Date", { help: "Empty means the newest curve." }),
  curveDate: date("Latest curve to use", {
    isHidden: true,
    dependsOn: ["date", "market"],
    help: "A permalink sets it, so that a later curve cannot change its answer.",
  }),
};

export const MARKET_AND_DATES = { market: market(), ...DATES };

/** For an input that starts at a made-up value. */
export function assuming(initial: number): Extras {
  return { initial: String(initial), assumed: true };
}

function parseMonth(text: string): string {
  const [only, other] = unique(dayReadings(text).map((day) => day.slice(0, 7)));
  if (!only || other) throw invalid(`${quoted(text)} is not a month. Write one such as May 2022 or 05/2022.`);
  return only;
}

/** Gives YYYY-MM. */
export function month(label: string, extras: Extras = {}): Field<string> {
  const view = { control: "text", label, help: "A month, such as May 2022.", ...extras } as const;
  return { ...custom(view, parseMonth), kind: "month" };
}

/** Gives YYYY-MM or YYYY. */
export function monthOrYear(label: string, initial?: string): Field<string> {
  const view = { control: "text", label, initial, help: "A month or a year, such as May 2022 or 1990." } as const;
  return { ...custom(view, (text) => (isYearAlone(text) ? text : parseMonth(text))), kind: "month" };
}

/** Puts fields under one heading, which the page folds with their values showing. */
export function folded<F extends Record<string, Field<unknown>>>(group: string, fields: F): F {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, { ...field, view: { ...field.view, group } }]),
  ) as F;
}
