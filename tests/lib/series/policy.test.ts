import { expect, test } from "vitest";
import { importFile } from "@/jobs/import/import-file";
import { CENTRAL_BANKS, nextDecision } from "@/lib/catalog/central-banks";
import { MARKETS } from "@/lib/catalog/markets";
import { addDays } from "@/lib/finance/days";
import { exportCsv } from "@/lib/series/history/export";
import { policyRateOn } from "@/lib/series/policy";
import { asExport, weekdays } from "@/tests/support/figures";
import { contents, NOW, storeWith } from "@/tests/support/stores";

function daily(series, changes, last) {
  const days = [];
  for (let date = Object.keys(changes)[0], value; date <= last; date = addDays(date, 1))
    days.push({ series, date, value: (value = changes[date] ?? value) });
  return days;
}

// As the Federal Reserve, the ECB and the Bank of Japan set them.
const UPPER = { "2023-07-27": 5.5, "2024-09-19": 5, "2024-11-08": 4.75, "2024-12-19": 4.5 };
const LOWER = Object.fromEntries(Object.entries(UPPER).map(([date, value]) => [date, value - 0.25]));
const store = await storeWith([
  ...daily("us-policy-lower", LOWER, "2025-03-31"),
  ...daily("us-policy-upper", UPPER, "2025-03-31"),
  ...daily("us-policy", { "2020-01-01": 1.625, "2020-03-04": 1.125, "2020-03-16": 0.125 }, "2020-12-31"),
  ...daily("ea-policy", { "2022-12-21": 2.5, "2024-06-12": 4.25, "2024-09-18": 3.5, "2024-10-23": 3.25 }, "2024-11-30"),
  ...daily("au-policy", { "2008-02-06": 7, "2008-03-05": 7.2498, "2008-03-06": 7.25 }, "2008-04-30"),
  // Made up: a market's rate, and then a target.
  ...weekdays("1998-06-01", "1999-03-16").map((date, at) => ({ series: "nz-policy", date, value: 4 + (at % 3) / 10 })),
  ...daily("nz-policy", { "1999-03-17": 4.5, "1999-11-17": 5 }, "1999-12-31"),
  ...daily("jp-policy", { "2010-10-05": 0.05 }, "2013-04-03"),
  ...daily("jp-policy", { "2016-09-21": -0.1 }, "2018-06-30"),
]);
const pairs = (path) => store.get(`series/${path}`).observations.map(({ date, value }) => `${date} ${value}`);
const policyOn = (market, day) => store.reader.read((snapshot) => policyRateOn(snapshot, MARKETS[market], day));

test("a history is its changes and its last known day, and a range begins with the rate then in force", () => {
  expect(store.get("series/us-policy-upper")).toMatchObject({ frequency: "step", gaps: [] });
  expect(pairs("us-policy-upper")).toEqual([...Object.entries(UPPER).map((each) => each.join(" ")), "2025-03-31 4.5"]);
  expect(pairs("us-policy-upper?from=2024-10-05&to=2024-11-10")).toEqual([
    "2024-10-05 5",
    "2024-11-08 4.75",
    "2024-11-10 4.75",
  ]);
  expect(pairs("us-policy-upper?from=2024-09-18&to=2024-09-20&frequency=daily")).toHaveLength(3);
  expect(contents(store.folder).filter((line) => line.startsWith("us-policy-upper"))).toHaveLength(9);
});

test("its means are weighed by days", () => {
  const mean = (262 * 5.5 + 50 * 5 + 41 * 4.75 + 13 * 4.5) / 366;
  const [year] = store.get("series/us-policy-upper?from=2024&to=2024&frequency=annual").observations;
  expect(year).toEqual({ date: "2024-01-01", value: expect.closeTo(mean, 10), count: 366, partial: false });
  expect(store.get("years?series=us-policy-upper").rows[1].mean).toBe(year.value);
  expect(pairs("us-policy-upper?from=2024-03&to=2024-03&frequency=monthly")).toEqual(["2024-03-01 5.5"]);
});

test("years without a policy rate stay a gap, through an export and an import too", async () => {
  const copy = await storeWith();
  const text = store.reader.read((snapshot) => exportCsv(snapshot, []).pieces.join(""));
  await importFile(copy, { name: "all.csv", bytes: Buffer.from(text) }, { now: NOW });
  expect(contents(copy.folder)).toEqual(contents(store.folder));
  expect(copy.get("series/jp-policy").gaps).toEqual([{ after: "2013-04-03", before: "2016-09-21" }]);
  expect(pairs("jp-policy?from=2014&to=2015&frequency=annual")).toEqual([]);
  expect(policyOn("jp", "2013-05-01")).toBeUndefined();
  expect(policyOn("jp", "2017-05-01")).toMatchObject({ upper: -0.1, lastMove: undefined });
});

test("a file may not contradict the publisher on a day between two changes", async () => {
  const bytes = Buffer.from(asExport([{ series: "us-policy-upper", date: "2024-03-05", value: 5.25 }]));
  await expect(importFile(store, { name: "a.csv", bytes }, { now: NOW })).rejects.toThrow("the store holds 5.5");
});

test.each([
  ["us", "2024-10-01", { lower: 4.75, upper: 5, date: "2024-10-01", lastMove: { date: "2024-09-19", change: -50 } }],
  ["us", undefined, { upper: 4.5, date: "2025-03-31", lastMove: { date: "2024-12-19", change: -25 } }],
  ["us", "2025-06-30", { upper: 4.5, date: "2025-03-31" }],
  ["us", "2020-06-15", { lower: 0.125, upper: 0.125, series: ["us-policy"] }],
  ["fr", "2024-11-01", { upper: 3.25, series: ["ea-policy"], lastMove: { date: "2024-10-23", change: -25 } }],
  ["hr", "2023-01-02", { upper: 2.5 }],
])("the policy rate of %s on %s", (market, day, expected) => {
  expect(policyOn(market, day)).toMatchObject(expected);
});

test.each([
  ["hr", "2022-12-30", "before it took the euro"],
  ["us", "2026-06-30", "long after the last known day"],
  ["cr", undefined, "where the BIS has none"],
])("%s has none on %s, %s", (market, day) => {
  expect(policyOn(market, day)).toBeUndefined();
});

test("the euro area's change of definition is no cut of 75 basis points", () => {
  expect(policyOn("de", "2024-10-01").lastMove).toEqual({ date: "2024-09-18" });
  const feed = store.text("feed?series=de-policy&move=25");
  expect([feed.includes("2024-10-23"), feed.includes("−75")]).toEqual([true, false]);
});

test("neither a market rate's daily change nor a flicker is a decision", () => {
  expect(policyOn("nz", "1999-02-01")).toMatchObject({ date: "1999-02-01", lastMove: undefined });
  expect(policyOn("nz", "1999-12-01").lastMove).toEqual({ date: "1999-11-17", change: 50 });
  expect(policyOn("au", "2008-04-01").lastMove).toEqual({ date: "2008-03-05", change: 24.98 });
});

test("a feed tells of each change and not of each day, and a deep cut is no slip of the pen", () => {
  expect(store.text("feed?series=us-policy").match(/<entry>/g)).toHaveLength(3);
  expect(store.get("status").jumps).toEqual([]);
});

test.each([
  ["2025-11-03", undefined],
  ["2026-10-19", "2026-10-28"],
  ["2027-09-16", "2027-11-17"],
  ["2028-01-27", undefined],
])("from %s the Fed next decides on %s", (day, expected) => {
  expect(nextDecision(CENTRAL_BANKS.us, day)).toBe(expected);
});
