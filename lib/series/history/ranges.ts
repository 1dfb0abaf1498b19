import { addMonths, type Day } from "@/lib/finance/days";

const MONTHS_BACK = {
  "1m": 1,
  "6m": 6,
  "1y": 12,
  "5y": 60,
  "10y": 120,
  "20y": 240,
  "30y": 360,
  all: undefined,
} as const;
export type Range = keyof typeof MONTHS_BACK;
export const RANGES = Object.keys(MONTHS_BACK) as Range[];

/** Counted back from the newest value rather than from today, so that a store that is behind still shows something. */
export function rangeStart(range: Range, newest: Day): Day | undefined {
  const months = MONTHS_BACK[range];
  return months && addMonths(newest, -months);
}
