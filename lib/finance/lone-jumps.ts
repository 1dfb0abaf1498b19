// A market moves its neighbouring terms together, and a slip of the pen does not.
import { itemAt } from "@/lib/core/arrays";
import { type Day, daysBetween } from "./days";
import type { Percent } from "./units";

/** One term of a curve through time, oldest first. */
export interface TermHistory {
  /** Left out for a series that is no part of a curve. */
  readonly years?: number;
  /** Its values are a level of prices, not rates. */
  readonly isPriceIndex?: boolean;
  readonly dates: readonly Day[];
  readonly values: readonly Percent[];
}

export interface LoneJump {
  readonly date: Day;
  readonly jumpedFrom: Percent;
}

/** Figures that lie further apart than a month and its holidays say nothing of each other. */
export const FURTHEST_APART_DAYS = 35;
/** In points. Bills move on their own with each auction and debt ceiling. */
const MIN_JUMP = { upToAYear: 0.5, longer: 0.25 } as const;
/** A neighbour shares a move if it goes at least this part of the way. */
const SHARED_PART = 1 / 3;
/** US prices have not moved by so much in a month since 1946. */
const MIN_PRICE_JUMP = 0.025;
const NOISE = 1e-9;

/** It has moved by about a power of ten. */
function isSlippedDecimal(from: number, to: number): boolean {
  if (from <= 0 || to <= 0 || Math.abs(to - from) < MIN_JUMP.upToAYear - NOISE) return false;
  const places = Math.log10(to / from);
  return Math.round(places) !== 0 && Math.abs(places - Math.round(places)) < 0.1;
}

/** How far the first of these terms that has both days moved between them. */
function nearestMove(terms: readonly TermHistory[], from: Day, to: Day): number | undefined {
  for (const { dates, values } of terms) {
    const [before, after] = [values[dates.indexOf(from)], values[dates.indexOf(to)]];
    if (before !== undefined && after !== undefined) return after - before;
  }
  return undefined;
}

function movesAlone(term: TermHistory, curve: readonly TermHistory[], at: number): boolean {
  const { years = 0, dates, values } = term;
  const move = itemAt(values, at) - itemAt(values, at - 1);
  if (Math.abs(move) < MIN_JUMP[years > 1 ? "longer" : "upToAYear"] - NOISE) return false;
  const place = curve.indexOf(term);
  const neighbours = [curve.slice(0, place).reverse(), curve.slice(place + 1)].flatMap(
    (side) => nearestMove(side, itemAt(dates, at - 1), itemAt(dates, at)) ?? [],
  );
  return neighbours.length > 0 && neighbours.every((other) => other / move < SHARED_PART);
}

function areClose({ dates }: TermHistory, earlier: number): boolean {
  const [from, to] = [dates[earlier], dates[earlier + 1]];
  return from !== undefined && to !== undefined && daysBetween(from, to) <= FURTHEST_APART_DAYS;
}

/** The next figure stays near the new level, or the move only returns to the level of the figure before last. */
function isBorneOut(term: TermHistory, at: number): boolean {
  const [from, to] = [itemAt(term.values, at - 1), itemAt(term.values, at)];
  const witnesses = [areClose(term, at - 2) ? [at - 2] : [], areClose(term, at) ? [at + 1] : []].flat();
  return witnesses
    .map((place) => itemAt(term.values, place))
    .some((each) => Math.abs(each - to) < Math.abs(each - from));
}

/** The jumps of one term that nothing bears out. `curve` holds it and its fellows, shortest first. */
export function loneJumps(term: TermHistory, curve: readonly TermHistory[]): LoneJump[] {
  const jumps: LoneJump[] = [];
  for (let at = 1; at < term.values.length; at++) {
    const jumpedFrom = itemAt(term.values, at - 1);
    const value = itemAt(term.values, at);
    const isOdd = term.isPriceIndex
      ? Math.abs(value / jumpedFrom - 1) >= MIN_PRICE_JUMP
      : isSlippedDecimal(jumpedFrom, value) || movesAlone(term, curve, at);
    if (isOdd && areClose(term, at - 1) && !isBorneOut(term, at))
      jumps.push({ date: itemAt(term.dates, at), jumpedFrom });
  }
  return jumps;
}
