import { baselineOf, type Period, PERIODS } from "@/lib/rates/baseline";
import type { Curve } from "@/lib/rates/curve";
import type { Snapshot } from "@/lib/store/reader";
import type { DashboardQuery } from "./query";

interface PeriodWords {
  readonly name: string;
  /** As in "up 14 bp in a month". */
  readonly over: string;
  /** The curve at its start. */
  readonly before: string;
}

export const PERIOD_WORDS: Readonly<Record<Period, PeriodWords>> = {
  day: { name: "Day", over: "on the day", before: "The day before" },
  week: { name: "Week", over: "in a week", before: "A week before" },
  month: { name: "Month", over: "in a month", before: "A month before" },
  ytd: { name: "YTD", over: "in the year to date", before: "Last year's end" },
  year: { name: "Year", over: "in a year", before: "A year before" },
};

const PREFERRED: readonly Period[] = ["month", "week", "day", "ytd", "year"];

/** The one period of every change on the page. */
export interface PeriodChoice {
  /** Left out where the store has no earlier curve to measure from. */
  readonly chosen?: Period;
  readonly offered: readonly Period[];
  /** One that was asked for, and has no curve at its start. */
  readonly lacking?: Period;
}

export function choosePeriod(store: Snapshot, { market, state }: DashboardQuery, now: Curve | undefined): PeriodChoice {
  if (!now) return { offered: [] };
  const offered = PERIODS.filter(
    (period) => baselineOf(store, market, now.kind, now.date, period)?.isDistant === false,
  );
  // Saved links may call it `against`.
  const asked = PERIODS.find((period) => period === (state.period ?? state.against));
  const chosen = [asked, ...PREFERRED].find((period) => period && offered.includes(period));
  return { chosen, offered, lacking: asked === chosen ? undefined : asked };
}
