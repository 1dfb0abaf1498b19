import type { Frequency } from "@/lib/text/format";

/** What a chart shows, as plain data. How it is drawn is the browser's business. */
export interface ChartSpec {
  readonly title: string;
  /** Credit, shown under it. */
  readonly source?: string;
  /** For a saved picture: what the page says around the chart. A time axis gives its own date. */
  readonly picture?: {
    readonly title?: string;
    readonly date?: string;
    readonly source?: string;
    readonly notes?: readonly string[];
  };
  readonly x: XAxis;
  readonly y: YAxis;
  readonly lines: readonly ChartLine[];
  /** Many thin lines of one kind, behind the others. The readout passes them over, so the chart needs a table of its own. */
  readonly backdrop?: { readonly tone: Tone; readonly lines: readonly ChartLine["points"][] };
  /** Shaded stretches of the x axis. */
  readonly bands?: readonly (readonly [number, number])[];
  /** The area between two lines, and a bar across it at one place. */
  readonly between?: {
    readonly tone: Tone;
    readonly points: readonly BandPoint[];
    readonly at?: BandPoint;
    readonly label?: string;
  };
  /** A point, or without `y` an upright line. */
  readonly marks?: readonly { readonly x: number; readonly y?: number; readonly label: string }[];
}

export interface XAxis {
  /** `term` is years on a square-root scale. `time` is days since 1970. `category` counts from 0 through `names`. */
  readonly kind: "term" | "time" | "number" | "category";
  readonly label: string;
  readonly suffix?: string;
  readonly names?: readonly string[];
  readonly domain?: readonly [number, number];
}

export interface YAxis {
  readonly label: string;
  readonly suffix?: string;
  readonly decimals?: number;
  readonly domain?: readonly [number, number];
}

/** Nominal, real and inflation keep their colours on every page. */
export const TONES = ["nominal", "real", "inflation", "plum", "gold", "slate", "teal"] as const;
export type Tone = (typeof TONES)[number];

/** A null value breaks the line. */
export type ChartPoint = readonly [x: number, y: number | null];

export type BandPoint = readonly [x: number, low: number, high: number];

export interface ChartLine {
  readonly label: string;
  readonly tone: Tone;
  readonly style?: "solid" | "dashed" | "dotted" | "bars";
  readonly points: readonly ChartPoint[];
  /** For a waterfall: where each point's bar begins. Its value is then the step, and is written on it. */
  readonly bases?: readonly (number | null)[];
  /** Filled dots are published figures; hollow ones are derived. */
  readonly dots?: { readonly at: readonly number[]; readonly filled: boolean };
  /** Which of its values came with riskfree, not from a sync or an import. */
  readonly bundled?: string;
  /** On a time axis, what each point stands for. A step holds until the next point. */
  readonly period?: Frequency;
}

export function toneAt(index: number): Tone {
  return TONES[index % TONES.length] ?? "nominal";
}
