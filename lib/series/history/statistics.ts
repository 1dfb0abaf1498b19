import { itemAt, mean } from "@/lib/core/arrays";
import type { Observation } from "@/lib/store/records";

export interface RangeStatistics {
  readonly count: number;
  readonly latest: Observation;
  readonly mean: number;
  readonly low: Observation;
  readonly high: Observation;
}

export function lowestOf(observations: readonly Observation[]): Observation {
  return observations.reduce((low, next) => (next.value < low.value ? next : low));
}

export function highestOf(observations: readonly Observation[]): Observation {
  return observations.reduce((high, next) => (next.value > high.value ? next : high));
}

/** The whole percent of the values that lie below one. */
export function percentileOf(value: number, values: readonly number[]): number {
  return Math.floor((100 * values.reduce((count, other) => count + (other < value ? 1 : 0), 0)) / values.length);
}

export function statisticsOf(observations: readonly Observation[]): RangeStatistics {
  return {
    count: observations.length,
    latest: itemAt(observations, -1),
    mean: mean(observations.map(({ value }) => value)),
    low: lowestOf(observations),
    high: highestOf(observations),
  };
}
