import { type Percent, withoutNoise } from "@/lib/finance/units";

const BASIS_POINTS = {
  Aaa: 0,
  Aa1: 23.3,
  Aa2: 42,
  Aa3: 50.9,
  A1: 59.9,
  A2: 71.9,
  A3: 101.9,
  Baa1: 135.8,
  Baa2: 161.8,
  Baa3: 186.8,
  Ba1: 212.7,
  Ba2: 255.7,
  Ba3: 305.6,
  B1: 382.5,
  B2: 467.4,
  B3: 552.3,
  Caa1: 637.2,
  Caa2: 765.1,
  Caa3: 850,
  Ca: 1019.8,
  C: 1750,
} as const;

/** On Moody's scale. */
export type Rating = keyof typeof BASIS_POINTS;
export const RATINGS = Object.keys(BASIS_POINTS) as Rating[];

/** Russia has no rating, and its spread comes from a score of political risk. */
const UNRATED_BASIS_POINTS = 255.7;
export type SovereignRating = Rating | "Unrated";

/** Where the spreads and the markets' ratings come from. A new edition appears about twice a year. */
export const RATING_TABLE = { author: "Aswath Damodaran", date: "2026-01-01" } as const;

export function defaultSpreadOf(rating: SovereignRating): Percent {
  return withoutNoise((rating === "Unrated" ? UNRATED_BASIS_POINTS : BASIS_POINTS[rating]) / 100);
}

/** What a spread rests on, as it reads inside a sentence. */
export function describeRating(rating: SovereignRating): string {
  return rating === "Unrated" ? "political risk score" : `rating of ${rating}`;
}

/** Of the same edition. Shares swing by so many times as much as their government's bonds. */
export const EQUITY_RISK = { maturePremium: 4.23, relativeVolatility: 1.5233781 } as const;
