/** What a chart shows, as plain data. How it is drawn is the browser's business. */
export interface ChartSpec {
  readonly title: string;
  /** Credit, printed on a saved picture. */
  readonly source?: string;
  readonly x: XAxis;
  readonly y: YAxis;
  readonly lines: readonly ChartLine[];
  /** Shaded stretches of the x axis. */
  readonly bands?: readonly (readonly [number, number])[];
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
}

/** Nominal, real and inflation keep their colours on every page. */
export const TONES = ["nominal", "real", "inflation", "plum", "gold", "slate"] as const;
export type Tone = (typeof TONES)[number];

/** A null value breaks the line. */
export type ChartPoint = readonly [x: number, y: number | null];

export interface ChartLine {
  readonly label: string;
  readonly tone: Tone;
  readonly style?: "solid" | "dashed" | "dotted" | "bars";
  readonly points: readonly ChartPoint[];
  /** Filled dots are published figures; hollow ones are derived. */
  readonly dots?: { readonly at: readonly number[]; readonly filled: boolean };
  /** Which of its values came with riskfree, not from a sync or an import. */
  readonly bundled?: string;
  /** On a time axis, what each point stands for. */
  readonly period?: "daily" | "monthly" | "annual";
}

export function toneAt(index: number): Tone {
  return TONES[index % TONES.length] ?? "nominal";
}
