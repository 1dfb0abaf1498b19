import { itemAt } from "@/lib/core/arrays";
import { formatExact } from "@/lib/text/format";

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly min?: number;
  readonly max?: number;
  readonly detail?: string;
}

export function isMet({ value, min = -Infinity, max = Infinity }: Figure): boolean {
  return value >= min && value <= max;
}

export function describe(figure: Figure): string {
  const { name, value, unit, min, max, detail } = figure;
  const target = min === undefined ? (max === undefined ? "" : `at most ${max}`) : `at least ${min}`;
  const verdict = target ? (isMet(figure) ? "ok" : "MISS") : "";
  const measured = `${formatExact(value, value < 10 ? 2 : 0)} ${unit}`;
  return [verdict.padEnd(4), name.padEnd(48), measured.padEnd(24), target.padEnd(13), detail].join(" ").trimEnd();
}

export function quantile(values: readonly number[], share: number): number {
  return itemAt(
    values.toSorted((a, b) => a - b),
    Math.floor((values.length - 1) * share),
  );
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
