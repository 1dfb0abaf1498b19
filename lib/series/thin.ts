import { daysBetween } from "@/lib/finance/days";
import { itemAt } from "@/lib/lists";
import type { Observation } from "@/lib/store/records";
import type { Gap } from "./gaps";
import { highestOf, lowestOf } from "./statistics";

/** At most `most` real observations: both ends, the edges of the gaps, and the low and high of each bucket. */
export function thin<T extends Observation>(
  observations: readonly T[],
  gaps: readonly Gap[],
  most: number,
): readonly T[] {
  if (observations.length <= most) return observations;
  const kept = new Set([itemAt(observations, 0).date, itemAt(observations, -1).date]);
  // Gaps get at most half the room, the longest first, so that they cannot crowd out the extremes.
  const longest = gaps.toSorted((a, b) => daysBetween(b.after, b.before) - daysBetween(a.after, a.before));
  for (const { after, before } of longest.slice(0, Math.floor((most - 2) / 4))) kept.add(after).add(before);

  const buckets = Math.floor((most - kept.size) / 2);
  const edge = (bucket: number): number => Math.floor((bucket * observations.length) / buckets);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const inBucket = observations.slice(edge(bucket), edge(bucket + 1));
    kept.add(lowestOf(inBucket).date).add(highestOf(inBucket).date);
  }
  return observations.filter(({ date }) => kept.has(date));
}
