import { expect, test } from "vitest";
import { curve, madeUp, madeUpHistory, months } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const starter = await storeWith([], { starter: true });
const history = await storeWith([...madeUpHistory(), ...madeUp("it-long-10y", months("2022-01-01", "2023-06-01"), 4)]);

// From the Treasury's curves.
test.each([
  ["day", "2026-10-16", 6, 6, 0],
  ["month", "2026-09-18", 14, 12, 2],
  ["ytd", "2025-12-31", 97, 87, 10],
  ["year", "2025-10-17", 113, 105, 8],
])("on 2026-10-19 the 10-year's %s runs from %s, and is %d = %d + %d", (period, from, nominal, real, breakeven) => {
  expect(starter.get(`moves?period=${period}`)).toMatchObject({ from, to: "2026-10-19", nominal, real, breakeven });
});

test.each([
  ["2023-03-31", "month", "2023-02-28"],
  ["2020-02-28", "year", "2019-02-28"],
  ["2023-01-02", "ytd", "2022-12-30"],
  ["2023-05-14", "day", "2023-05-11"],
  ["2023-05-14", "week", "2023-05-05"],
])("from %s, a %s goes back to %s", (date, period, from) => {
  expect(history.get(`moves?date=${date}&period=${period}`).from).toBe(from);
});

test("an estimated real yield has no move, and nor has a term that only one of the days publishes", () => {
  expect(starter.get("moves?term=2y")).toMatchObject({ nominal: 1, real: null, breakeven: null });
  expect(history.get("moves?term=30y&date=2006-02-09&period=day").nominal).toBeNull();
});

test.each(["10y", "3.5y"])(
  "the last day as high or as low as the %s is what a walk back through the rates finds",
  (term) => {
    const rateOn = (date) => history.get(`rate?term=${term}&date=${date}`).value;
    const days = history.get("series/us-par-10y?from=2017&to=2021-06-14").observations.map(({ date }) => date);
    const now = rateOn("2021-06-15");
    expect(history.get(`moves?term=${term}&date=2021-06-15`)).toMatchObject({
      highestSince: days.findLast((day) => rateOn(day) >= now),
      lowestSince: days.findLast((day) => rateOn(day) <= now),
      historyFrom: "2000-01-03",
      warnings: [],
    });
  },
);

test("a record has no such day, and an equal day counts", async () => {
  const { get } = await storeWith(
    Object.entries({ "2024-10-08": 4, "2024-10-09": 4.1, "2024-10-10": 4, "2024-10-11": 4.2 }).flatMap(
      ([date, value]) => curve("us-par", date, { "10y": value }),
    ),
  );
  expect(get("moves?period=day")).toMatchObject({ highestSince: null, lowestSince: "2024-10-10" });
  expect(get("moves?period=day&date=2024-10-10").lowestSince).toBe("2024-10-08");
});

test("a baseline long before the period, and a history of scattered days, are warned of", () => {
  expect(starter.get("moves?date=2020-08-04")).toMatchObject({
    from: "2008-09-15",
    warningCodes: ["distant-baseline", "gap-in-history"],
  });
  expect(() => starter.get("moves?date=1981-09-30")).toThrow("early enough");
});

test("a monthly market moves from month to month", () => {
  const fromOf = (period) => history.get(`moves?market=it&period=${period}`);
  expect(["month", "ytd", "year"].map((period) => fromOf(period).from)).toEqual([
    "2023-05-01",
    "2022-12-01",
    "2022-06-01",
  ]);
  expect(fromOf("month").warningCodes).not.toContain("distant-baseline");
  expect(fromOf("week").warningCodes).toContain("distant-baseline");
});
