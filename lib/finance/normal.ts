import cdf from "@stdlib/stats-base-dists-normal-cdf";

export function normalCdf(x: number): number {
  return cdf(x, 0, 1);
}

export function normalDensity(x: number): number {
  return Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
}
