import { itemAt, range } from "@/lib/core/arrays";

const HALVINGS = 100;

/** Where a continuous function crosses zero between two bounds; nothing if it has one sign at both. Bisection cannot diverge. */
export function findRoot(f: (x: number) => number, lowest: number, highest: number): number | undefined {
  const signAtLowest = Math.sign(f(lowest));
  if (!(signAtLowest * Math.sign(f(highest)) < 0)) return undefined;
  let [low, high] = [lowest, highest];
  for (let step = 0; step < HALVINGS && high - low > 1e-16; step++) {
    const middle = (low + high) / 2;
    if (Math.sign(f(middle)) === signAtLowest) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const SCANS = 240;

/** Every crossing that a scan finds, the lowest first. Its steps are finest near the lower bound. */
export function findRoots(f: (x: number) => number, lowest: number, highest: number): number[] {
  const points = range(0, SCANS).map((step) => lowest + (highest - lowest) * (step / SCANS) ** 3);
  const signs = points.map((point) => Math.sign(f(point)));
  return points.flatMap((point, at) => {
    if (signs[at] === 0) return [point];
    return itemAt(signs, at) * (signs[at + 1] ?? 0) < 0 ? (findRoot(f, point, itemAt(points, at + 1)) ?? []) : [];
  });
}
