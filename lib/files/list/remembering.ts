/** A list's cells repeat, so each is read once. */
export function remembering<T>(read: (cell: string) => T): (cell: string) => T {
  const known = new Map<string, T>();
  return (cell) => {
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell) as T;
  };
}

/** Ids and amounts differ in their digits, which say nothing of a currency. */
export function withDigitsAlike(cell: string): string {
  return cell.replace(/\d/g, "0");
}
