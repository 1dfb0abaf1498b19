const MINUS = "-minus-";

export function differenceId(left: string, right: string): string {
  return left + MINUS + right;
}

export function differenceTitle(...titles: [left: string, right: string]): string {
  return titles.map((title) => (title.includes(" minus ") ? `(${title})` : title)).join(" minus ");
}

/** The two ids in `A-minus-B`. Nothing for any other id, or for a difference of differences. */
export function splitDifference(id: string): [left: string, right: string] | undefined {
  const [left, right, ...more] = id.split(MINUS);
  return left && right && more.length === 0 ? [left, right] : undefined;
}
