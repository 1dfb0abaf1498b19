/** Computes the answer for each key once. For keys that are few, or a function that does not live long. */
export function memoize<Key = string, T = unknown>(compute: (key: Key) => T): (key: Key) => T {
  const known = new Map<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
