import { itemAt, sum } from "@/lib/core/arrays";
import type { Rate } from "./units";

/**
 * The chance of each regime in each year of a Markov chain, starting in one for certain.
 * A regime that does not persist gives way to each of the others equally.
 */
export function regimeChances(persistence: readonly Rate[], start: number, years: number): number[][] {
  const move = (from: number, to: number): number =>
    from === to ? itemAt(persistence, from) : (1 - itemAt(persistence, from)) / (persistence.length - 1);
  const path: number[][] = [persistence.map((_, regime) => (regime === start ? 1 : 0))];
  while (path.length < years) {
    const last = itemAt(path, -1);
    path.push(last.map((_, to) => sum(last.map((chance, from) => chance * move(from, to)))));
  }
  return path;
}

export function expectation(chances: readonly number[], values: readonly number[]): number {
  return sum(chances.map((chance, regime) => chance * itemAt(values, regime)));
}
