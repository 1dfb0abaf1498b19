import { describe, expect, test } from "vitest";
import { parseState } from "@/app/_server/page-state";
import { historyView, historyViewQuery } from "@/app/history/selection";
import { months, weekdays } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";

const on = (series, byDate) => Object.entries(byDate).map(([date, value]) => ({ series, date, value }));
const steady = (series, from, to, value) => weekdays(from, to).map((date) => ({ series, date, value }));
const valuesOf = ({ get }, path) =>
  Object.fromEntries(get(`series/${path}`).observations.map(({ date, value }) => [date.slice(0, 7), value]));

describe("us-cash-return", () => {
  // The Treasury's 1-month yield at each start
  test.each([
    ["2007-08", "2007-07-31", "2007-08-31", 5.13, 0.4357],
    ["2019-06", "2019-05-31", "2019-06-28", 2.35, 0.1803],
    ["2023-10", "2023-09-29", "2023-10-31", 5.55, 0.4866],
  ])("of %s runs from %s to %s", async (month, start, end, bill, expected) => {
    const store = await storeWith(on("us-par-1m", { [start]: bill, [end]: 1 }));
    expect(valuesOf(store, "us-cash-return")).toEqual({ [month]: expect.closeTo(expected, 4) });
  });

  test("takes the 3-month yield before August 2001", async () => {
    const bills = [
      steady("us-par-3m", "2001-06-25", "2001-08-31", 3.65),
      steady("us-par-1m", "2001-07-31", "2001-08-31", 7.3),
    ];
    expect(valuesOf(await storeWith(bills.flat()), "us-cash-return")).toEqual({ "2001-07": 0.32, "2001-08": 0.62 });
  });

  test("has no month that is still running, and none that would start in a hole", async () => {
    const days = [
      steady("us-par-1m", "2023-05-25", "2023-06-20", 3.65),
      steady("us-par-1m", "2023-07-10", "2023-09-28", 3.65),
    ];
    expect(valuesOf(await storeWith(days.flat()), "us-cash-return")).toEqual({ "2023-06": 0.3, "2023-08": 0.31 });
  });

  test("ends a month before its holiday", async () => {
    const store = await storeWith(on("us-par-1m", { "2024-02-29": 3.65, "2024-03-28": 3.65, "2024-04-30": 1 }));
    expect(valuesOf(store, "us-cash-return")).toEqual({ "2024-03": 0.28, "2024-04": 0.33 });
  });

  test("from the starter alone says that it is bundled", async () => {
    const { observations, bundled } = (await storeWith([], { starter: true })).get("series/us-cash-return");
    expect(observations).toEqual([
      { date: "1981-10-01", value: expect.closeTo((15.05 * 30) / 365, 10) },
      { date: "2026-01-01", value: expect.closeTo((3.74 * 30) / 365, 10) },
    ]);
    expect(bundled).toMatchObject({ all: true });
  });

  test("warns of a lone jump only in the month that it starts", async () => {
    const curve = (date, bill) =>
      on("us-par-1m", { [date]: bill }).concat(on("us-par-3m", { [date]: 5 }), on("us-par-6m", { [date]: 5 }));
    const store = await storeWith(
      weekdays("2024-04-25", "2024-06-28").flatMap((date) => (date === "2024-05-31" ? [] : curve(date, 5))),
    );
    await write(store.folder, curve("2024-05-31", 9));
    expect(
      ["2024-05", "2024-06"].map((month) => store.get(`series/us-cash-return?from=${month}&to=${month}`).warningCodes),
    ).toEqual([[], ["lone-jump"]]);
  });
});

// The Treasury's last 10-year yield of each year
const YEAR_ENDS = {
  "2019-12-31": 1.92,
  "2020-12-31": 0.93,
  "2021-12-31": 1.52,
  "2022-12-30": 3.88,
  "2023-12-29": 3.88,
  "2024-12-31": 4.58,
  "2025-12-31": 4.18,
};
const store = await storeWith(
  [...on("us-par-10y", YEAR_ENDS), ...steady("us-par-1m", "2021-10-25", "2024-05-15", 12)],
  { starter: true },
);

describe("us-bond-return-10y", () => {
  test("is yearly, and has no year that is still running", () => {
    const earned = valuesOf(store, "us-bond-return-10y");
    expect(Object.keys(earned)).toEqual(["2020-01", "2021-01", "2022-01", "2023-01", "2024-01", "2025-01"]);
    expect([earned["2022-01"].toFixed(2), earned["2025-01"].toFixed(4)]).toEqual(["-17.74", "7.7955"]);
    expect(() => store.get("series/us-bond-return-10y?frequency=monthly")).toThrow("is annual");
  });

  test("takes no earlier day for a year's last", async () => {
    const short = await storeWith(on("us-par-10y", { "2021-12-31": 1.52, "2022-12-28": 3.88, "2023-01-03": 3.79 }));
    expect(() => short.get("series/us-bond-return-10y")).toThrow("no values");
  });
});

describe("over longer periods", () => {
  const monthly = valuesOf(store, "us-cash-return");
  const growthIn = (year) =>
    months(`${year}-01-01`, `${year}-12-01`).reduce(
      (total, month) => total * (1 + monthly[month.slice(0, 7)] / 100),
      1,
    );
  const compounded = (year) => expect.closeTo(100 * (growthIn(year) - 1), 9);

  test.each(["mean", "last"])("whole years are compounded, with aggregate=%s too", (aggregate) => {
    expect(valuesOf(store, `us-cash-return?frequency=annual&aggregate=${aggregate}`)).toEqual({
      "2022-01": compounded(2022),
      "2023-01": compounded(2023),
    });
  });

  test("a table has no return for a year that its range cuts", () => {
    const years = (to) =>
      store
        .get(`table?series=us-cash-return,us-bond-return-10y&frequency=annual&from=2022&to=${to}`)
        .rows.map(([date]) => date);
    expect([years("2023-12-30"), years("2023-12-31")]).toEqual([["2022-01-01"], ["2022-01-01", "2023-01-01"]]);
  });

  test("their own decade and year tables compound too", () => {
    expect(store.get("years?series=us-cash-return").rows.map(({ mean }) => mean)).toEqual([2022, 2023].map(compounded));
    expect(store.get("decades?series=us-cash-return").rows).toMatchObject([
      { mean: expect.closeTo(100 * (Math.sqrt(growthIn(2022) * growthIn(2023)) - 1), 9), partial: true },
    ]);
  });

  test("the decades say that a difference of returns is averaged", () => {
    expect(store.get("decades?series=us-bond-return-10y-minus-us-cash-return").warningCodes).toContain(
      "arithmetic-mean",
    );
  });

  test("history draws a month's and a year's on axes of their own, and ranks a year among years", () => {
    const viewOf = (state) =>
      store.reader.read((snapshot) => historyView(snapshot, parseState(historyViewQuery, state)));
    const series = "us-cash-return,us-bond-return-10y";
    expect(viewOf({ series }).charts.map(({ y }) => y.label)).toEqual([
      "Percent for the month",
      "Percent for the year",
    ]);
    const { charts, statistics } = viewOf({ series, frequency: "annual" });
    expect(charts).toHaveLength(1);
    expect(statistics[0]).toMatchObject({
      frequency: "annual",
      newest: { date: "2023-01-01", value: compounded(2023) },
    });
  });

  test("the decade table says what 100 grew to, before and after inflation", () => {
    const { cash, bonds } = store.get("decades").rows.at(-1);
    const growth = Object.values(valuesOf(store, "us-bond-return-10y")).reduce(
      (total, each) => total * (1 + each / 100),
      100,
    );
    const prices = valuesOf(store, "us-cpi");
    const realGrowth = (growth * prices["2019-12"]) / prices["2025-12"];
    expect(bonds).toEqual({
      ...{
        firstYear: 2020,
        lastYear: 2025,
        growth: expect.closeTo(growth, 8),
        realGrowth: expect.closeTo(realGrowth, 8),
      },
      nominal: expect.closeTo(100 * ((growth / 100) ** (1 / 6) - 1), 8),
      real: expect.closeTo(100 * ((realGrowth / 100) ** (1 / 6) - 1), 8),
    });
    expect(cash).toMatchObject({
      firstYear: 2022,
      lastYear: 2023,
      growth: expect.closeTo(100 * growthIn(2022) * growthIn(2023), 8),
    });
    expect(store.get("years").rows.at(-1)).toMatchObject({ year: 2026, cash: null, bonds: null });
    expect(store.text("decades?format=csv")).toMatch(/^decade,.*,partial,cashFirstYear,.*,bondsRealGrowth\n/);
  });

  test("nothing grows across a year that is missing, or is deflated by part of its prices", async () => {
    const holed = on("us-par-10y", YEAR_ENDS).filter(({ date }) => date !== "2022-12-30");
    const prices = months("2019-12-01", "2025-11-01").map((date) => ({ series: "us-cpi", date, value: 300 }));
    const { get } = await storeWith([...holed, ...prices]);
    expect(get("decades?series=us-par-10y").rows.at(-1).bonds).toBeNull();
    expect(get("years?series=us-par-10y").rows.at(-1).bonds).toMatchObject({ lastYear: 2025, real: null });
  });
});
