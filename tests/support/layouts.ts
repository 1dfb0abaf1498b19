// What the publishers' stand-ins build their replies from.
import { groupBy, unique } from "@/lib/core/arrays";

export const suffix = (series) => series.split("-").slice(2).join("-");

export const dayFirst = (date) => date.split("-").reverse().join("/");

export const lines = (rows) => rows.map((row) => `${row}\n`).join("");

export function wide(values, headingOf, writeDate, dateHeading = "Date") {
  const ids = unique(values.map(({ series }) => series));
  const rows = [...groupBy(values, ({ date }) => date)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([date, found]) =>
      [writeDate(date), ...ids.map((id) => found.find(({ series }) => series === id)?.value ?? "")].join(),
    );
  return lines([[dateHeading, ...ids.map(headingOf)].join(), ...rows]);
}
