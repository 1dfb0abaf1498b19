import { itemAt, mean } from "@/lib/lists";
import type { Observation } from "@/lib/store/records";

export interface RangeStatistics {
  readonly count: number;
  readonly latest: Observation;
  readonly mean: number;
  readonly low: Observation;
  readonly high: Observation;
  /** The series' newest value, which may lie after the range. */
  readonly today: Observation;
  /** The percent of the range that lies below `today`. Equal values count half. */
  readonly percentile: number;
}

export function lowestOf(observations: readonly Observation[]): Observation {
  return observations.reduce((low, next) => (next.value < low.value ? next : low));
}

export function highestOf(observations: readonly Observation[]): Observation {
  return observations.reduce((high, next) => (next.value > high.value ? next : high));
}

export function statisticsOf(observations: readonly Observation[], today: Observation): RangeStatistics {
  const values = observations.map(({ value }) => value);
  return {
    count: values.length,
    latest: itemAt(observations, -1),
    mean: mean(values),
    low: lowestOf(observations),
    high: highestOf(observations),
    today,
    percentile: 50 * mean(values.map((value) => Math.sign(today.value - value) + 1)),
  };
}
