import { partitionPoint, unique } from "@/lib/core/arrays";
import { type Day, daysBetween } from "@/lib/finance/days";
import type { Observation } from "@/lib/store/records";
import type { Frequency } from "@/lib/text/format";
import type { Gap } from "./gaps";

/** At most `most` real observations: both ends, the edges of the gaps, and the low and high of each bucket. */
export function downsample<T extends Observation>(
  observations: readonly T[],
  gaps: readonly Gap[],
  most: number,
): readonly T[] {
  if (observations.length <= most) return observations;
  const isKept = new Uint8Array(observations.length);
  const placeOf = (day: Day): number => partitionPoint(observations, ({ date }) => date < day);
  // Gaps get at most half the room, the longest first, so that they cannot crowd out the extremes.
  const longest = gaps.toSorted((a, b) => daysBetween(b.after, b.before) - daysBetween(a.after, a.before));
  const edges = longest
    .slice(0, Math.floor((most - 2) / 4))
    .flatMap(({ after, before }) => [after, before].map(placeOf));
  const fixed = unique([0, observations.length - 1, ...edges]);
  for (const at of fixed) isKept[at] = 1;

  const buckets = Math.floor((most - fixed.length) / 2);
  const edge = (bucket: number): number => Math.floor((bucket * observations.length) / buckets);
  const valueAt = (at: number): number => observations[at]?.value ?? NaN;
  for (let bucket = 0; bucket < buckets; bucket++) {
    let [low, high] = [edge(bucket), edge(bucket)];
    for (let at = low + 1, end = edge(bucket + 1); at < end; at++) {
      if (valueAt(at) < valueAt(low)) low = at;
      if (valueAt(at) > valueAt(high)) high = at;
    }
    isKept[low] = isKept[high] = 1;
  }
  return observations.filter((_, at) => isKept[at]);
}

/** Of a value for every day: the changes, both ends and the edges of the gaps. */
function changesOf<T extends Observation>(days: readonly T[], gaps: readonly Gap[]): T[] {
  const edges = new Set(gaps.flatMap(({ after, before }) => [after, before]));
  return days.filter(
    ({ date, value }, at) => value !== days[at - 1]?.value || at === days.length - 1 || edges.has(date),
  );
}

interface History {
  readonly frequency: Frequency;
  readonly observations: readonly Observation[];
  readonly gaps: readonly Gap[];
}

/** With at most so many observations. A step keeps only its changes, and is thinned by time if they are too many. */
export function thinned<T extends History>(history: T, most = Infinity): T {
  const { frequency, observations, gaps } = history;
  if (frequency !== "step") return { ...history, observations: downsample(observations, gaps, most) };
  const changes = changesOf(observations, gaps);
  return {
    ...history,
    observations: changes.length <= most ? changes : changesOf(downsample(observations, gaps, most), gaps),
  };
}
