import { memoize } from "@/lib/core/memoize";
import { type Day, dayOf } from "@/lib/finance/days";

const formatIn = memoize((timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, dateStyle: "medium" }));

function dayIn(timeZone: string, now: Date): Day {
  return new Date(`${formatIn(timeZone).format(now)} UTC`).toISOString().slice(0, 10);
}

export function utcDay(now: Date): Day {
  return dayOf(now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate());
}

export function localDay(now: Date): Day {
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** The latest day that has begun in UTC, on this machine or for a publisher. Later days are the future. */
export function latestDay(now: Date, publisherZone = "Asia/Tokyo"): Day {
  const local = localDay(now);
  // The Americas are never ahead of UTC, and time zone data are slow to load.
  const theirs = publisherZone.startsWith("America/") ? local : dayIn(publisherZone, now);
  return [local, theirs].reduce((latest, day) => (day > latest ? day : latest), utcDay(now));
}
