import { remainderOf } from "@/lib/finance/rounding";
import { roundTo } from "@/lib/finance/units";
import type { ChartLine, ChartSpec, Tone, YAxis } from "./chart-spec";

export interface WaterfallStep {
  readonly name: string;
  readonly tone: Tone;
  readonly value: number;
  /** It stands on zero. Any other step begins where the last one ended. */
  readonly isTotal?: boolean;
}

/** Rounded as they are shown, without steps of 0. The last step before a total takes up the rounding, so that they add. */
export function shownSteps(all: readonly WaterfallStep[], decimals = 2): WaterfallStep[] {
  const steps = all.filter(({ isTotal, value }) => isTotal || value !== 0);
  return steps.map((step, at) => {
    const next = steps[at + 1];
    if (step.isTotal || !next?.isTotal) return { ...step, value: roundTo(step.value, decimals) };
    const earlier = steps.slice(0, at);
    const sinceTotal = earlier.slice(earlier.findLastIndex(({ isTotal }) => isTotal)).map(({ value }) => value);
    return { ...step, value: remainderOf(next.value, sinceTotal, decimals) };
  });
}

export function waterfall(title: string, y: YAxis, all: readonly WaterfallStep[]): ChartSpec {
  const steps = shownSteps(all, y.decimals);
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
