import { US_RECESSIONS } from "@/lib/catalog/recessions";
import { itemAt } from "@/lib/core/arrays";
import { type Day, daysBetween, monthsBetween, startOfMonth } from "@/lib/finance/days";
import { lowestOf } from "@/lib/series/history/statistics";
import type { Observation } from "@/lib/store/records";

/** A spread near zero crosses it many times. Inverted days this close together are one episode. */
export const EPISODE_BREAK_DAYS = 90;
export const MIN_INVERTED_DAYS = 10;

export interface Inversion {
  readonly start: Day;
  /** Left out while the spread's newest value is still below zero. */
  readonly end?: Day;
  readonly days: number;
  readonly deepest: Observation;
  /** From the start to the next peak of the business cycle; left out if none has been dated since. */
  readonly monthsToRecession?: number;
}

export function findInversions(spread: readonly Observation[]): Inversion[] {
  const episodes: Observation[][] = [];
  for (const day of spread.filter(({ value }) => value < 0)) {
    const episode = episodes.at(-1);
    if (episode && daysBetween(itemAt(episode, -1).date, day.date) <= EPISODE_BREAK_DAYS) episode.push(day);
    else episodes.push([day]);
  }
  return episodes
    .filter(({ length }) => length >= MIN_INVERTED_DAYS)
    .map((days) => {
      const [{ date: start }, last] = [itemAt(days, 0), itemAt(days, -1)];
      const next = US_RECESSIONS.find(({ peak }) => peak >= startOfMonth(start) && peak <= itemAt(spread, -1).date);
      return {
        start,
        end: last === spread.at(-1) ? undefined : last.date,
        days: days.length,
        deepest: lowestOf(days),
        monthsToRecession: next && monthsBetween(start, next.peak),
      };
    });
}
