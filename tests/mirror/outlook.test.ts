import { expect, test } from "vitest";
import { yieldSplits } from "@/lib/rates/term-premium";
import { questioned } from "@/tests/support/stores";
import { syncedFolder } from "./mirror";

const store = questioned(syncedFolder());
const get = (path) => store.get(path, new Date("2026-12-21"));
const daily = (series, from, to) => get(`series/${series}?frequency=daily&from=${from}&to=${to}`).observations;

test.each([
  ["us-policy-lower", "2008-12-15", 1],
  ["us-policy-upper", "2008-12-15", 1],
  ["us-policy-lower", "2008-12-16", 0],
  ["us-policy-upper", "2008-12-16", 0.25],
  ["us-policy-upper", "2026-09-17", 4],
  ["us-policy", "2020-03-16", 0.125],
  ["ch-policy", "2015-01-15", -0.75],
  ["de-policy", "2024-09-18", 3.5],
  ["us-term-premium-kw-10y", "2009-01-15", 0.3871],
  ["us-term-premium-kw-10y", "2026-08-28", 0.8751],
])("%s on %s is %d", (series, date, value) => {
  expect(daily(series, date, date)).toEqual([{ date, value }]);
});

test("the middle of the New York Fed's target is the BIS's rate on every day", () => {
  const [lower, upper, bis] = ["-lower", "-upper", ""].map((end) =>
    daily(`us-policy${end}`, "2000-07-03", "2026-04-30"),
  );
  expect(lower.map(({ date, value }, at) => ({ date, value: (value + upper[at].value) / 2 }))).toEqual(bis);
  expect(bis).toHaveLength(9433);
});

test("the moves and the path of 2026-10-19", () => {
  expect(get("moves?period=month")).toMatchObject({ from: "2026-09-18", nominal: 14, real: 12, breakeven: 2 });
  expect(get("moves?period=ytd")).toMatchObject({ nominal: 97, real: 87, breakeven: 10 });
  expect(get("path").points[4]).toMatchObject({ months: 12, value: expect.closeTo(5.047196, 6) });
});

test("the New York Fed's split is of its own yield, which in 2008 stood far above the Treasury's", () => {
  const splitOn = (day) => store.reader.read((snapshot) => yieldSplits(snapshot, day))[0];
  expect(splitOn("2026-10-19")).toMatchObject({ date: "2026-09-30", expected: expect.closeTo(5.258961 - 0.885008, 5) });
  const { zeroRate, date } = splitOn("2008-12-31");
  expect(zeroRate - get(`rate?term=10y&date=${date}&kind=zero&compounding=continuous`).value).toBeGreaterThan(0.5);
});

test.each([
  ["ea-fx-usd", "1999-01-04", 1.1789],
  ["ea-fx-jpy", "2026-10-19", 177.63],
  ["ea-fx-isk", "2018-02-01", 125.01],
])("%s on %s is %d", (series, date, value) => {
  expect(daily(series, date, date)).toEqual([{ date, value }]);
});

test("the ECB's own pauses and holidays are no missing spans", () => {
  const { gaps } = get("status").sources.find(({ id }) => id === "ecb-fx");
  expect(new Set(gaps.map(({ from }) => from))).toEqual(new Set(["2026-04-14"]));
  expect(daily("ea-fx-usd", "1999-12-30", "2000-01-03").map(({ date }) => date)).toEqual(["1999-12-30", "2000-01-03"]);
});

test("a ladder rolled from 2021 earned what five one-year par yields compound to", () => {
  const days = [2021, 2022, 2023, 2024, 2025].map((year) => `${year}-01-04`);
  const byPar = days.reduce((sum, day) => sum * (1 + get(`rate?term=1y&date=${day}`).value / 200) ** 2, 100_000);
  const [, , [, rolled]] = get("calculators/ladder?date=2021-01-04").tables[0].values;
  expect(Math.abs(rolled - byPar)).toBeLessThan(20);
});
