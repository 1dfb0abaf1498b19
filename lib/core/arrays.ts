/** For an index that the surrounding logic guarantees. A miss is a bug. */
export function itemAt<T>(list: readonly T[], index: number): T {
  const item = list[index < 0 ? list.length + index : index];
  if (item === undefined) throw new RangeError(`No item at ${index} among ${list.length}`);
  return item;
}

/** Groups in order of first appearance. (`Map.groupBy` needs Node 21.) */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...groupBy(items, keyOf).values()].map((same) => itemAt(same, 0));
}

/** The whole numbers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let next = first; next <= last; next++) numbers.push(next);
  return numbers;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Binary search: how many items lead the list before `holds` turns false for good. */
export function partitionPoint<T>(sorted: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function recordOf<K extends string, V>(keys: readonly K[], valueOf: (key: K) => V): Record<K, V> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<K, V>;
}

/** Of days or instants written as ISO text. */
export function latestOf(days: readonly (string | null | undefined)[]): string | undefined {
  return days.reduce<string | undefined>((latest, day) => (day && day > (latest ?? "") ? day : latest), undefined);
}
