import type { ChartLine, ChartSpec, Tone } from "@/lib/charts/chart-spec";

/** Tailwind's `@xl`, at which the legend gives way to labels at the lines' ends. */
export const LABELS_FROM_WIDTH = 576;
const MAX_LABEL_LENGTH = 18;

export const DASHES: Readonly<Partial<Record<NonNullable<ChartLine["style"]>, string>>> = {
  dashed: "6 4",
  dotted: "2 3",
};

export function colourOf(tone: Tone): string {
  return `var(--${tone})`;
}

export function hasRoomForLabels({ lines }: ChartSpec): boolean {
  return lines.length > 1 && lines.every(({ label, style }) => style !== "bars" && label.length <= MAX_LABEL_LENGTH);
}
