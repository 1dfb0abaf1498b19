import { expect, test } from "vitest";
import { curveOn } from "@/app/_dashboard/curves";
import { extremeSentence, moveSentence, slopeSentence } from "@/app/_dashboard/move-sentences";
import { choosePeriod } from "@/app/_dashboard/period";
import { MARKETS } from "@/lib/catalog/markets";
import { curve } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const MOVES = { market: "us", years: 10, period: "month", to: "2026-10-19", warnings: [] };

test.each([
  [14, 12, 2, "up 14 bp in a month, 12 of them in the real rate"],
  [-9, -9, 0, "down 9 bp in a month, all of it in the real rate"],
  [5, 0, 5, "up 5 bp in a month, all of it in breakeven inflation"],
  [-37, 4, -41, "down 37 bp in a month, with the real rate up 4 bp and breakeven inflation down 41 bp"],
  [0, 3, -3, "unchanged in a month, with the real rate up 3 bp and breakeven inflation down 3 bp"],
  [0.4, 0.2, 0.2, "unchanged in a month"],
  [1.2, 0.6, 0.6, "up 1 bp in a month, all of it in the real rate"],
  [8, null, null, "up 8 bp in a month"],
])("%d = %s + %s reads as %s", (nominal, real, breakeven, words) => {
  expect(moveSentence({ ...MOVES, nominal, real, breakeven }, { years: 10 }, false)).toBe(`The 10-year is ${words}.`);
});

test("a maturity is named by its day, and an estimate as one", () => {
  const moves = { ...MOVES, nominal: 2, real: null, breakeven: null, warnings: [{ code: "extrapolated-short" }] };
  expect(moveSentence(moves, { maturity: "2028-05-15" }, true)).toBe(
    "The estimated rate to 15 May 2028 was up 2 bp in a month.",
  );
});

test.each([
  [{ highestSince: "2007-07-12", lowestSince: "2026-10-16" }, "That is its highest since 12 Jul 2007."],
  [{ highestSince: "2026-10-16", lowestSince: null }, "That is its lowest in a history that begins in 1962."],
  [{ highestSince: "2026-05-01", lowestSince: "2026-10-16", nominal: -91 }, undefined],
  [{ highestSince: "2026-10-09", lowestSince: "2026-10-16" }, undefined],
  [{ highestSince: null, lowestSince: "2026-10-16", warnings: [{ code: "gap-in-history" }] }, undefined],
])("a high or a low is told only when it is old, and sure: %j", (extremes, sentence) => {
  expect(extremeSentence({ ...MOVES, historyFrom: "1962-01-02", ...extremes }, false)).toBe(sentence);
});

const { reader } = await storeWith([
  ...curve("us-par", "2026-08-03", { "2y": 4, "10y": 4.5 }),
  ...curve("us-par", "2026-10-12", { "2y": 4.6, "10y": 4.3 }),
  ...curve("us-par", "2026-10-16", { "2y": 4.5, "10y": 4.4 }),
  ...curve("us-par", "2026-10-19", { "2y": 4.6, "10y": 4.5 }),
]);
const on = (date) => reader.read((store) => curveOn(store, MARKETS.us, "par", date), NOW);

test.each([
  ["2026-08-03", "flattened by 60 bp"],
  ["2026-10-12", "steepened by 20 bp"],
  ["2026-10-16", "kept its slope"],
])("since %s an inverted curve %s", (date, words) => {
  expect(slopeSentence(on("2026-10-19"), on(date))).toBe(`The curve ${words} between the 2-year and the 10-year.`);
});

test("a period whose start lies in a gap is not offered, and another stands in", () => {
  const now = on("2026-10-19");
  expect(reader.read((store) => choosePeriod(store, { market: MARKETS.us, state: { period: "month" } }, now))).toEqual({
    chosen: "week",
    offered: ["day", "week"],
    lacking: "month",
  });
});
