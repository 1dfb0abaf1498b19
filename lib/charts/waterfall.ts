import type { ChartLine, ChartSpec, Tone, YAxis } from "./chart-spec";

export interface WaterfallStep {
  readonly name: string;
  readonly tone: Tone;
  readonly value: number;
  /** It stands on zero. Any other step begins where the last one ended. */
  readonly isTotal?: boolean;
}

/** Steps of 0 are left out. */
export function waterfall(title: string, y: YAxis, all: readonly WaterfallStep[]): ChartSpec {
  const steps = all.filter(({ isTotal, value }) => isTotal || value !== 0);
  let level = 0;
  const lines = steps.map(({ name, tone, value, isTotal }, at): ChartLine => {
    const base = isTotal ? null : level;
    level = (base ?? 0) + value;
    return { label: name, tone, style: "bars", points: [[at, value]], bases: [base] };
  });
  return { title, x: { kind: "category", label: "Step", names: steps.map(({ name }) => name) }, y, lines };
}

export function isWaterfall({ lines }: ChartSpec): boolean {
  return lines.some(({ bases }) => bases);
}
