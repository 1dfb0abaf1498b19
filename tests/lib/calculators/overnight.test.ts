import { expect, test } from "vitest";
import { roundTo } from "@/lib/finance/units";
import { sum } from "@/lib/core/arrays";
import { unformatted } from "@/tests/support/unformatted";
import { weekdays } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";
import { expectResults } from "./expect-results";

// SOFR in the week of the ARRC's worked example, and the week after with a hole on the 16th.
const SOFR = {
  "04": 2.45,
  "07": 2.41,
  "08": 2.42,
  "09": 2.45,
  10: 2.43,
  11: 2.41,
  14: 2.4,
  15: 2.46,
  17: 2.41,
  18: 2.42,
  22: 2.41,
};
const store = await storeWith(
  Object.entries(SOFR).map(([day, value]) => ({ series: "us-sofr", date: `2019-01-${day}`, value })),
);
const WEEK = "overnight?start=2019-01-07&end=2019-01-14";
const used = (query, now) =>
  store
    .get(`calculators/${query}`, now)
    .tables[0].rows.map(([, days, fixedOn]) => `${fixedOn.slice(8)}×${days}`)
    .join(" ");

test("the ARRC's week", () => {
  expectResults(store, WEEK, { rate: "2.4204", interest: "470.64" });
  expectResults(store, `${WEEK}&margin=1&averaging=simple&floor=2.42`, {
    rate: "2.425714",
    allInRate: "3.425714",
    interest: "666.11",
  });
});

test.each([
  [WEEK, "07×1 08×1 09×1 10×1 11×3"],
  [`${WEEK}&lookback=1`, "04×1 07×1 08×1 09×1 10×3"],
  [`${WEEK}&lookback=1&shift=yes`, "04×3 07×1 08×1 09×1 10×1"],
  [`${WEEK}&lockout=2`, "07×1 08×1 09×1 09×1 09×3"],
  ["overnight?start=2019-01-20&end=2019-01-23", "18×2 22×1"],
])("%s takes the fixings %s", (query, fixings) => {
  expect(used(query)).toBe(fixings);
});

test("the table adds up to the interest", () => {
  const { results, tables } = store.get(`calculators/${WEEK}&lookback=1&shift=yes&margin=1.5`);
  expect(sum(tables[0].rows.map((row) => unformatted(row.at(-2))))).toBeCloseTo(roundTo(results.interest, 2), 6);
});

test("a hole is named, and so are the days after the store's last", () => {
  expect(() => used("overnight?start=2019-01-14&end=2019-01-22")).toThrow("no SOFR fixing for 2019-01-16.");
  expect(() => used("overnight?start=2019-01-22&end=2019-01-25")).toThrow("2019-01-23 and 2019-01-24");
});

test("with no dates, it opens on three months, or on the last day where one of their fixings is missing", async () => {
  const days = weekdays("2024-06-03", "2024-10-09");
  const periodOn = async (held) => {
    const euro = await storeWith(held.map((date) => ({ series: "ea-estr", date, value: 3.6 })));
    const { start, end } = euro.get("calculators/overnight?benchmark=estr").inputs;
    return [start.value, end.value];
  };
  expect(await periodOn(days)).toEqual(["2024-07-10", "2024-10-10"]);
  expect(await periodOn(days.filter((day) => day !== "2024-08-14"))).toEqual(["2024-10-09", "2024-10-10"]);
});

test("a period that has not ended gives what has accrued, and says so", () => {
  const { results, warnings } = store.get(
    "calculators/overnight?start=2019-01-17&end=2019-04-17",
    new Date("2019-01-23T15:00Z"),
  );
  expect([results.days, warnings]).toEqual([6, [expect.stringContaining("accrued up to 2019-01-23")]]);
});

test("no compounded average reaches across a hole", async () => {
  const days = weekdays("2024-03-01", "2024-04-26").filter(
    (day) => !["2024-03-29", "2024-04-01", "2024-04-17"].includes(day),
  );
  const euro = await storeWith(days.map((date) => ({ series: "ea-estr", date, value: 3.6 })));
  const dates = euro.get("series/ea-estr-1w?from=2024-04-16").observations.map(({ date }) => date.slice(8));
  expect(dates).toEqual(["16", "17", "25", "26", "29"]);
});

test("the printed sum gives the printed interest, with the rate exact or rounded as a contract says", () => {
  for (const [rounding, interest] of [
    ["", 470_637.01],
    ["&decimals=3", 470_555.56],
  ]) {
    const { workings, results } = store.get(`calculators/${WEEK}&principal=1000000000${rounding}`);
    const printed = Number(/\(([\d.]+)%/.exec(workings.at(-1).formula)[1]);
    expect([(1e7 * printed * 7) / 360, results.interest].map((each) => roundTo(each, 2))).toEqual([interest, interest]);
  }
});

test("the answer names its convention, and the days that were observed", () => {
  const noteOf = (terms) => store.get(`calculators/${WEEK}&lookback=1${terms}`).notes[0];
  expect(noteOf("")).toMatch(/1 business day and no observation shift, the fixings are those of 4 Jan 2019 to 10 Jan/);
  expect(noteOf("&shift=yes")).toMatch(/an observation shift, .* the 7 days from 4 Jan 2019 to 11 Jan 2019/);
});
