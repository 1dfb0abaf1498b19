import type { Calendar } from "@/lib/finance/calendars";
import type { Compounding } from "@/lib/finance/compounding";
import type { Day, DaySpan } from "@/lib/finance/days";
import type { Frequency } from "@/lib/text/format";
import type { MarketId } from "./markets";

/** Where "percent" is a rate for a year, this is what was earned in a month or a year. */
export const RETURN_UNIT = "percent for the period";
export type Unit =
  "percent" | "percentage points" | typeof RETURN_UNIT | "index" | "percent chance" | "months" | `${string} per euro`;

export type SeriesCompounding = Compounding | "discount";

export const QUOTED_AS: Readonly<Record<SeriesCompounding, string>> = {
  continuous: "compounded continuously",
  annual: "compounded annually",
  semiannual: "compounded semiannually",
  quarterly: "compounded quarterly",
  monthly: "compounded monthly",
  simple: "simple interest",
  discount: "a bank discount",
};

/** What a series measures. Only a nominal rate can be deflated to a real one. */
export type Quantity = "nominal" | "real" | "inflation" | "other";

export interface SeriesNote {
  /** The day on which the method or the publisher changed. */
  readonly date?: Day;
  readonly text: string;
}

export interface SeriesInfo {
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly market: MarketId;
  readonly unit: Unit;
  readonly quantity: Quantity;
  /** A `step` stays in force until it is changed. It is stored as its changes, and loaded as a value for every day. */
  readonly frequency: Frequency;
  /** Left out where it is no rate, or its publisher does not say. */
  readonly compounding?: SeriesCompounding;
  readonly providers: readonly string[];
  readonly notes: readonly SeriesNote[];
  /** The lowest and highest value to be believed. Only stored series have one; the others are computed. */
  readonly plausible?: readonly [number, number];
  /** Where it differs from that of the series' source. */
  readonly maxAge?: MaxAge;
  /** What the publisher is known to have published. A user's file that says otherwise is not what it seems. */
  readonly first?: Day;
  readonly decimals?: number | ((date: Day) => number);
  readonly pause?: DaySpan;
  whyNotPublished?(date: Day, value: number): string | undefined;
  /** Where they differ from its market's. */
  readonly holidays?: Calendar;
  /** It is a fact about one bond, not a history, so the list of series leaves it out. */
  readonly isHidden?: boolean;
  /** Published, though they fall on a weekend. */
  readonly oddDays?: readonly Day[];
}

export type SeriesTraits = Omit<SeriesInfo, "id">;

export function isReturn({ unit }: { readonly unit: string }): boolean {
  return unit === RETURN_UNIT;
}

/** As many as a reader needs. An exchange rate moves in its fourth. */
export function shownDecimals({ unit }: { readonly unit: string }): number {
  return unit.endsWith(" per euro") ? 4 : 2;
}

/** A rate, a spread or a return. Only these have a difference. */
export function isInPercent({ unit }: { readonly unit: string }): boolean {
  return ["percent", "percentage points", RETURN_UNIT].includes(unit);
}

/** Series that differ only by tenor, so that a new tenor needs no entry. */
export type Family = (tenor: string, years: number) => SeriesTraits;

export const DAILY_RATE = { unit: "percent", quantity: "nominal", frequency: "daily", notes: [] } as const;
export const MONTHLY_RATE = { ...DAILY_RATE, frequency: "monthly" } as const;
export const POLICY_RATE = { ...DAILY_RATE, frequency: "step", compounding: "simple", group: "Policy rates" } as const;
export const MONTHLY_INFLATION = { ...MONTHLY_RATE, quantity: "inflation" } as const;

/** How long the newest value may stand, allowing for holidays and the publisher's delay, before the next is overdue. */
export type MaxAge = { readonly weekdays: number } | { readonly days: number };
export const PRICE_INDEX = { unit: "index", quantity: "other", plausible: [5, 5000] } as const;

/** A value as a publisher gives it, in the publisher's unit. */
export interface SeriesValue {
  readonly series: string;
  readonly date: Day;
  readonly value: number;
}
