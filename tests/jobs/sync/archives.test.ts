import { expect, test } from "vitest";
import { isArchiveDue } from "@/jobs/sync/plan";
import { weekdays } from "@/tests/support/figures";

const NOW = new Date("2026-10-20T12:00Z");
const askedOn = (day) => [
  { year: 2026, count: 9, newest: "2026-09-29", finished: false, recheckedAt: `${day}T12:00:00Z` },
];
const held = (from) => new Map([["gb-zero-10y", ["2026-09-29", ...weekdays(from, "2026-10-19")]]]);

test.each([
  ["it has never been fetched", [], held("2026-09-30"), true],
  ["every later day is held", askedOn("2026-10-01"), held("2026-09-30"), false],
  ["a day is missing before the latest month", askedOn("2026-10-01"), held("2026-10-01"), true],
  ["that day was asked for this week", askedOn("2026-10-18"), held("2026-10-01"), false],
])("whether an archive is fetched when %s", (_, known, days, isDue) => {
  expect(isArchiveDue(known, days, NOW)).toBe(isDue);
});
