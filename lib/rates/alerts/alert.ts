import { latestOf } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import type { Evidence } from "@/lib/series/evidence";

export const MAX_ENTRIES = 30;

export interface Alert {
  /** The same for the same event, whenever and wherever it is asked for, and even if its figure is revised. */
  readonly id: string;
  readonly date: Day;
  /** When its figures reached the store, as an ISO instant. A revision moves it. */
  readonly updated: string;
  readonly title: string;
  readonly text: string;
  readonly path: string;
}

export interface Alerts {
  readonly id: string;
  readonly title: string;
  readonly path: string;
  /** Newest first. */
  readonly entries: readonly Alert[];
}

/** A bundled figure was never retrieved, so its own day stands in. */
export function arrivalOf(date: Day, inputs: readonly Evidence[]): string {
  return latestOf(inputs.map(({ retrievedAt }) => retrievedAt)) ?? `${date}T00:00:00Z`;
}
