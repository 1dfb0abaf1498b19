import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { mean } from "@/lib/core/arrays";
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

test("the yield that the term premium is taken from is near the New York Fed's own fitted one", () => {
  const file = readFileSync(join(process.env.PUBLISHER_FILES, "term-premium/acm_edition_2025-07_reshaped.csv"), "utf8");
  const months = Papa.parse(file, { header: true, skipEmptyLines: true }).data.slice(-420);
  const errors = months.map(({ DATE, ACMY10 }) => {
    const day = new Date(`${DATE} UTC`).toISOString().slice(0, 10);
    return Math.abs(store.reader.read((snapshot) => yieldSplits(snapshot, day))[0].zeroRate - ACMY10);
  });
  console.log(mean(errors), Math.max(...errors), months[0].DATE, months.at(-1).DATE);
  expect(mean(errors)).toBeLessThan(0.15);
});
