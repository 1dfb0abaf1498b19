import { itemAt } from "@/lib/core/arrays";
import { formatExact } from "@/lib/text/format";

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly least?: number;
  readonly most?: number;
  readonly detail?: string;
}

export function isMet({ value, least = -Infinity, most = Infinity }: Figure): boolean {
  return value >= least && value <= most;
}

export function describe(figure: Figure): string {
  const { name, value, unit, least, most, detail } = figure;
  const target = least === undefined ? (most === undefined ? "" : `at most ${most}`) : `at least ${least}`;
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
