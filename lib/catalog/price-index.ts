import type { Day } from "@/lib/finance/days";

export const FIRST_BLS_MONTH: Day = "1913-01-01";

/** BLS collected no prices during that autumn's lapse in appropriations. */
export const MONTH_WITHOUT_CPI: Day = "2025-10-01";

export interface PriceIndex {
  /** Oldest first, all on one base. */
  readonly series: readonly string[];
  /** The day on which a month's index came out, where that is known. */
  readonly releaseDays: Readonly<Record<Day, Day>>;
}

export const US_PRICE_INDEX: PriceIndex = {
  series: ["us-shiller-cpi", "us-cpi"],
  releaseDays: { "2025-09-01": "2025-10-24" },
};

/** A statistical office's level of consumer prices. Not Shiller's, since prices before 1913 did leap about. */
export function isPriceIndex(series: string): boolean {
  return /^[a-z]{2}(-core)?-cpi$/.test(series);
}
