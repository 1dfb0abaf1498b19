import { expect, test } from "vitest";
import { outlookOf } from "@/app/_dashboard/outlook";
import { hasPastPaths, meanMiss, outcomesOf, pastPaths } from "@/app/_dashboard/past-paths";
import { pathChart } from "@/app/_dashboard/path-chart";
import { decisionsNote, definitionNote, outlookSentence } from "@/app/_dashboard/outlook-sentences";
import { CENTRAL_BANKS } from "@/lib/catalog/central-banks";
import { MARKETS } from "@/lib/catalog/markets";
import { fromDayNumber } from "@/lib/finance/days";
import { curve, weekdays } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

// Made up: a curve that is flat at 3 prices 3 for ever, while the bank goes from 1 to 2.
const DAYS = weekdays("2019-01-01", "2023-03-31");
const { reader } = await storeWith(
  DAYS.flatMap((date) => [
    ...curve("jp-par", date, { "1y": 3, "10y": 3 }),
    { series: "jp-policy", date, value: date < "2022-01-03" ? 1 : 2 },
    ...curve("gb-par", date, { "5y": 3, "10y": 3 }),
    { series: "gb-policy", date, value: 1 },
  ]),
);
const read = (question) => reader.read(question, NOW);
const outlookOn = (date) => read((store) => outlookOf(store, { market: MARKETS.jp, date }));

test("a past day has the rate of that day, and the chart alone shows what came after", () => {
  const outlook = outlookOn("2021-06-15");
  expect(outlookSentence(outlook, true)).toBe(
    "The Bank of Japan's rate was 1.00%, and the curve priced a 3-month rate of 3.00% a year ahead.",
  );
  const { lines } = read((store) => pathChart(store, outlook, "2021-06-15"));
  const ends = ({ points }) => [points[0], points.at(-1)].map(([day, value]) => `${fromDayNumber(day)} ${value}`);
  expect(Object.fromEntries(lines.map((line) => [line.label, ends(line)]))).toEqual({
    "Policy rate": ["2019-01-01 1", "2021-06-15 1"],
    "What happened": ["2021-06-15 1", "2023-03-31 2"],
    "3-month rate, estimated": ["2021-06-15 3", "2022-03-15 3"],
    "3-month rate priced": ["2022-06-15 3", "2026-06-15 3"],
  });
});

test("a curve without short tenors prices no path, and has no past ones", () => {
  const outlook = read((store) => outlookOf(store, { market: MARKETS.gb, date: "2023-03-31" }));
  expect(outlookSentence(outlook, true)).toBe("The Bank of England's rate was 1.00%.");
  expect(read((store) => pastPaths(store, MARKETS.gb, "gb-policy", "2023-03-31"))).toEqual([]);
});

test("the newest rate is dated once it is old, and a curve from before its last move says so", () => {
  const outlook = outlookOn(undefined);
  expect(outlookSentence({ ...outlook, day: "2023-04-03" }, false)).toMatch(/rate is 2.00%, and the curve prices/);
  expect(outlookSentence({ ...outlook, path: outlookOn("2021-12-30").path }, false)).toMatch(
    /rate was 2.00% on 31 Mar 2023, and the curve of 30 Dec 2021, before its last move, priced/,
  );
});

test("past paths are set against the rate of a year later, where that is known", () => {
  const outcomes = read((store) => {
    const paths = pastPaths(store, MARKETS.jp, "jp-policy", "2023-03-31");
    expect([paths.length, paths[0].date, paths.at(-1).date]).toEqual([8, "2019-06-28", "2022-12-30"]);
    return outcomesOf(store, paths, "jp-policy");
  });
  expect(outcomes.map(({ actual }) => actual)).toEqual([1, 1, 1, 1, 2, 2]);
  expect(meanMiss(outcomes)).toBeCloseTo(10 / 6, 8);
});

test("they are offered from the fourth on", () => {
  const offers = (before) => read((store) => hasPastPaths(store, MARKETS.jp, "jp-policy", before));
  expect([offers("2020-12-31"), offers("2021-01-04")]).toEqual([false, true]);
});

test("a last move says how far the rate is known, once that is long ago", () => {
  const move = "The Bank of Japan last raised its rate by 100 bp, from 3 Jan 2022.";
  const { policy } = outlookOn(undefined);
  expect(decisionsNote({ policy, day: "2023-04-05" })).toBe(move);
  expect(decisionsNote({ policy, day: "2023-06-01" })).toBe(`${move} The rate is known up to 31 Mar 2023.`);
});

test.each([
  ["2025-01-01", "2026-01-01", "the deposit rate"],
  ["2021-01-01", "2026-01-01", "the deposit rate, and before 18 Sep 2024 the main refinancing rate"],
  ["2010-01-01", "2020-01-01", "the main refinancing rate"],
])("from %s to %s the ECB's line is %s", (first, last, words) => {
  const policy = { bank: CENTRAL_BANKS.ea, series: ["ea-policy"] };
  expect(definitionNote(policy, { first, last })).toBe(`The policy rate is ${words}.`);
});
