import { expect, test } from "vitest";
import { curve, weekdays } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";
import { permalinkOf } from "./permalink-of";

const fixings = (series, from, to, value) => weekdays(from, to).map((date) => ({ series, date, value }));
const VALUES = [
  ...fixings("us-sofr", "2026-07-06", "2026-07-16", 4),
  { series: "us-sofr", date: "2026-07-17", value: 5 },
  ...fixings("gb-sonia", "2026-07-06", "2026-07-17", 4),
  ...curve("us-par", "2026-07-17", { "1m": 4, "6m": 4.5, "1y": 5, "5y": 5 }),
  ...curve("gb-ois", "2026-07-17", { "1m": 3, "5y": 3 }),
];
const MONDAY = new Date("2026-07-20T15:00:00Z");
const store = await storeWith(VALUES);
const ask = (query, now = MONDAY, { get } = store) => get(`calculators/overnight?principal=1000000&${query}`, now);
const statuses = ({ tables }) => tables[0].values.map((row) => row.at(-1)[0]).join("");
const FORTNIGHT = "start=2026-07-13&end=2026-07-27";

test("flat carries the newest fixing on, and the default stops at it", () => {
  const [soFar, flat] = [ask(FORTNIGHT), ask(`${FORTNIGHT}&project=flat`)];
  const growth = (1 + 0.04 / 360) ** 4 * (1 + 0.05 / 360) ** 4 * (1 + 0.15 / 360) ** 2;
  expect(flat.results).toMatchObject({ interest: expect.closeTo(1e6 * (growth - 1), 6), days: 14 });
  expect(flat.results.accruedInterest).toBeCloseTo(soFar.results.interest, 2);
  expect(flat.results.accruedInterest + flat.results.projectedInterest).toBeCloseTo(flat.results.interest, 8);
  expect([statuses(flat), flat.warningCodes]).toEqual(["AAAAAPPPPP", []]);
  expect([soFar.results.days, soFar.results.projectedInterest, soFar.warningCodes]).toEqual([
    7,
    undefined,
    ["period-open"],
  ]);
});

test.each(["lookback=2", "lookback=2&shift=yes", "lookback=2&floor=4.5&decimals=2&margin=1&averaging=simple"])(
  "with %s, days to come whose fixings are out are neither accrued nor projected",
  (terms) => {
    const flat = ask(`${FORTNIGHT}&project=flat&${terms}`);
    expect(statuses(flat)).toBe("AAAAAFFPPP");
    expect(flat.results.accruedInterest).toBeCloseTo(ask(`${FORTNIGHT}&${terms}`).results.interest, 2);
  },
);

test("a period to come earns the curve's forward rate, and says whose curve", () => {
  const period = "start=2027-03-01&end=2027-06-01";
  const { results, notes } = ask(`${period}&project=curve`);
  const factorOn = (day) => store.get(`rate?kind=zero&term=${day}`, MONDAY).discountFactor;
  expect(results.interest).toBeCloseTo(1e6 * (factorOn("2027-03-01") / factorOn("2027-06-01") - 1), 4);
  expect(results).toMatchObject({ accruedInterest: 0, projectedInterest: results.interest });
  expect(notes[0]).toMatch(/government's \(Treasury\) curve of 2026-07-17/);
  expect(() => ask(period)).toThrow("choose a projection");

  const sterling = ask(`${period}&project=curve&benchmark=sonia`);
  expect(sterling.results.interest).toBeCloseTo(1e6 * Math.expm1((0.03 * 92) / 365), 4);
  expect(sterling.notes[0]).toMatch(/\(OIS\) curve of 2026-07-17/);
});

test("a hole among the fixings is not projected over, and an ended period has nothing to project", () => {
  expect(() => ask("start=2026-07-01&end=2026-07-27&project=flat")).toThrow("no SOFR fixing for 2026-07-01");
  const week = "start=2026-07-06&end=2026-07-13";
  expect(ask(`${week}&project=curve`).results).toMatchObject({ ...ask(week).results, projectedInterest: 0 });
});

test("an example start says that it follows a typed end", () => {
  const { start } = ask("end=2026-10-13&project=flat").inputs;
  expect(start).toMatchObject({ value: "2026-07-13", source: "three months earlier" });
});

test("a store that has fallen behind says so", () => {
  expect(() => ask(FORTNIGHT, new Date("2026-09-01"))).toThrow("Or choose a projection");
  const late = ask(`${FORTNIGHT}&project=flat`, new Date("2026-09-01"));
  expect([statuses(late), late.warningCodes]).toEqual(["AAAAAPPPPP", ["fixings-overdue"]]);
});

test("from a past day, only the fixings of that time are carried on", () => {
  expect(ask(`${FORTNIGHT}&project=flat&until=2026-07-15`).tables[0].values.at(-1)[3]).toBe(4);
});

test.each([
  `${FORTNIGHT}&project=flat&lookback=2`,
  `${FORTNIGHT}&project=curve`,
  "start=2026-07-22&end=2026-07-29&project=curve&lookback=5",
])("a link to %s keeps its answer after later syncs", async (query) => {
  const own = await storeWith(VALUES);
  const link = new URLSearchParams(
    permalinkOf(own, "overnight", Object.fromEntries(new URLSearchParams(query)), MONDAY),
  );
  await write(own.folder, [
    ...fixings("us-sofr", "2026-07-20", "2026-07-31", 6),
    ...curve("us-par", "2026-07-21", { "1m": 6, "1y": 6 }),
  ]);
  const [before, after] = [ask(query), ask(link, new Date("2026-08-03"), own)];
  expect([after.results, after.tables]).toEqual([before.results, before.tables]);
});
