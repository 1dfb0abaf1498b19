// What moved, in words. They state facts, and never causes.
import { MARKETS } from "@/lib/catalog/markets";
import { daysBetween, yearOf } from "@/lib/finance/days";
import { lengthInYears, type Term } from "@/lib/finance/terms";
import { roundTo } from "@/lib/finance/units";
import type { Curve } from "@/lib/rates/curve";
import type { Moves } from "@/lib/rates/moves";
import { formatDay, formatNumber, formatTenor, writePeriod } from "@/lib/text/format";
import { spreadsOf } from "./curves";
import { PERIOD_WORDS } from "./period";

/** A high or a low of less than this is no news. */
const NOTABLE_AFTER_DAYS = 90;

export type Changes = Readonly<Record<"nominal" | "real" | "breakeven", number | undefined>>;

/** In whole basis points. Where the three are a sum, the breakeven takes up the rounding. */
export function wholeChanges({ market, nominal, real, breakeven }: Moves): Changes {
  const [total, ofReal, rest] = [nominal, real, breakeven].map((each) =>
    each === null ? undefined : roundTo(each, 0),
  );
  const isSum = total !== undefined && ofReal !== undefined && rest !== undefined && !MARKETS[market].fitted;
  return { nominal: total, real: ofReal, breakeven: isSum ? total - ofReal : rest };
}

function upOrDown(change: number): string {
  return change === 0 ? "unchanged" : `${change > 0 ? "up" : "down"} ${formatNumber(Math.abs(change), 0)} bp`;
}

function realPart({ nominal = 0, real, breakeven }: Changes): string {
  if (real === undefined || breakeven === undefined || (real === 0 && breakeven === 0)) return "";
  const isShare = real + breakeven === nominal && real * breakeven >= 0;
  if (!isShare) return `, with the real rate ${upOrDown(real)} and breakeven inflation ${upOrDown(breakeven)}`;
  if (real === 0) return ", all of it in breakeven inflation";
  return `, ${breakeven === 0 ? "all of it" : `${Math.abs(real)} of them`} in the real rate`;
}

function subjectOf({ market, years, warnings }: Moves, term: Term): string {
  const name = "maturity" in term ? `rate to ${formatDay(term.maturity)}` : formatTenor(years);
  const isEstimated = warnings.some(({ code }) => code === "extrapolated-short" || code === "extrapolated-long");
  return `The ${isEstimated ? "estimated " : ""}${name}${MARKETS[market].frequency === "monthly" ? "'s monthly mean" : ""}`;
}

/** "The 10-year is up 14 bp in a month, 12 of them in the real rate." */
export function moveSentence(moves: Moves, term: Term, isPast: boolean): string | undefined {
  const changes = wholeChanges(moves);
  if (changes.nominal === undefined) return undefined;
  const move = `${upOrDown(changes.nominal)} ${PERIOD_WORDS[moves.period].over}`;
  return `${subjectOf(moves, term)} ${isPast ? "was" : "is"} ${move}${realPart(changes)}.`;
}

/** Nothing where a gap in the history could hide a higher or a lower day, or where it would contradict the move. */
export function extremeSentence(moves: Moves, isPast: boolean): string | undefined {
  const { market, to, historyFrom, highestSince, lowestSince, warnings } = moves;
  if (!historyFrom || warnings.some(({ code }) => code === "gap-in-history")) return undefined;
  const [word, since] =
    (highestSince ?? "") < (lowestSince ?? "") ? ["highest", highestSince] : ["lowest", lowestSince];
  const isAgainstMove = (word === "highest" ? 1 : -1) * (moves.nominal ?? 0) < 0;
  if (isAgainstMove || daysBetween(since ?? historyFrom, to) < NOTABLE_AFTER_DAYS) return undefined;
  const span = since
    ? `since ${writePeriod(since, MARKETS[market].frequency)}`
    : `in a history that begins in ${yearOf(historyFrom)}`;
  return `That ${isPast ? "was" : "is"} its ${word} ${span}.`;
}

export function slopeSentence(now: Curve, before: Curve | undefined): string | undefined {
  const [spread] = spreadsOf(now);
  const earlier = before && spreadsOf(before).find(({ tenor }) => tenor === spread?.tenor);
  if (!spread || !earlier) return undefined;
  const change = roundTo(spread.value - earlier.value, 0);
  const between = `between the ${formatTenor(lengthInYears(spread.tenor) ?? 0)} and the 10-year`;
  if (change === 0) return `The curve kept its slope ${between}.`;
  return `The curve ${change > 0 ? "steepened" : "flattened"} by ${Math.abs(change)} bp ${between}.`;
}
