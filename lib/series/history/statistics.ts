import type { Observation } from "@/lib/store/records";

export function lowestOf(observations: readonly Observation[]): Observation {
  return observations.reduce((low, next) => (next.value < low.value ? next : low));
}

export function highestOf(observations: readonly Observation[]): Observation {
  return observations.reduce((high, next) => (next.value > high.value ? next : high));
}

/** The whole percent of the values that lie below one. */
export function percentileOf({ value }: Observation, all: readonly Observation[]): number {
  return Math.floor((100 * all.filter((other) => other.value < value).length) / all.length);
}
