import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { heatMap } from "@/app/history/heat-map";
import { latestInflation } from "@/lib/series/latest";
import { downsample } from "@/lib/series/history/downsample";
import { madeUpHistory, months, weekdays } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const starter = await storeWith([], { starter: true });
const history = await storeWith(madeUpHistory(), { starter: true });
const valueOn = ({ get }, id, date) => get(`series/${id}?from=${date}&to=${date}`).observations[0]?.value;
const steady = (series, days, value) => days.map((date) => ({ series, date, value }));

describe("12-month inflation", () => {
  // From BLS's index. Counting back twelve rows would give 2.679 for November 2025.
  test.each([
    ["2022-06", 9.0598],
    ["2025-11", 2.7351],
    ["2026-09", 3.7377],
  ])("for %s is %s", (month, rate) => {
    expect(valueOn(starter, "us-cpi-yoy", month)).toBeCloseTo(rate, 4);
  });

  test("has no value for October 2025 or 2026, so September stays the latest", () => {
    expect(["2025-10", "2026-10"].map((month) => valueOn(starter, "us-cpi-yoy", month))).toEqual([
      undefined,
      undefined,
    ]);
    expect(starter.reader.read((store) => latestInflation(store, "us").date, NOW)).toBe("2026-09-01");
  });
});

test.each([
  ["us-breakeven-10y", 2.35],
  ["us-breakeven-5y5y", 2.32],
  ["us-spread-2y-10y", 0.38],
  ["us-spread-3m-10y", 0.88],
])("%s is %s on 2026-10-19", (id, value) => {
  expect(valueOn(starter, id, "2026-10-19")).toBeCloseTo(value, 4);
});

test.each(["3m", "2y", "4y", "10y", "30y"])("the us-zero-%s series agrees with the rate route", (term) => {
  const { value } = starter.get(`rate?term=${term}&kind=zero&compounding=continuous`);
  expect(valueOn(starter, `us-zero-${term}`, "2026-10-19")).toBe(value);
});

test("every listed series has the first and last day that the list gives", () => {
  const { series } = history.get("series");
  expect(series.length).toBeGreaterThan(60);
  for (const { id, first, last } of series) {
    const { observations } = history.get(`series/${id}`);
    expect([id, observations[0].date, observations.at(-1).date]).toEqual([id, first, last]);
  }
});

test("the Federal Reserve Board is credited only for days before 1990", async () => {
  const { get } = await storeWith(steady("us-par-10y", ["1989-12-29", "1990-01-02"], 7.9));
  expect(["", "?from=1990-01"].map((query) => get(`series/us-par-10y${query}`).source)).toEqual([
    "US Treasury and Federal Reserve Board",
    "US Treasury",
  ]);
});

describe("gaps", () => {
  test("the years without a 30-year are one, and weekends are none", () => {
    const { gaps } = history.get("series/us-par-30y?from=2000&to=2023-12-31");
    expect(gaps).toEqual([{ after: "2002-02-18", before: "2006-02-09" }]);
  });

  test("the heat map fills a weekend, and carries no curve into a gap", () => {
    const { columns } = starter.reader.read((store) => heatMap(store, "us", "2026-10-09", "2026-10-19"));
    expect(columns.map((column) => column?.date.slice(8) ?? "-").join(" ")).toBe("09 - - - - - - 16 16 16 19");
  });

  test("thinning keeps the ends, the extremes and the edges of a gap", () => {
    const days = weekdays("2020-01-01", "2021-12-31");
    const values = fc.array(fc.integer(), { minLength: 100, maxLength: 500, size: "max" });
    fc.assert(
      fc.property(values, fc.integer({ min: 8, max: 90 }), (numbers, most) => {
        const all = numbers.map((value, index) => ({ date: days[index], value }));
        const kept = downsample(all, [{ after: days[40], before: days[41] }], most);
        expect(kept.length).toBeLessThanOrEqual(most);
        expect(kept).toEqual(expect.arrayContaining([all[0], all[40], all[41], all.at(-1)]));
        expect(kept.map(({ value }) => value)).toEqual(
          expect.arrayContaining([Math.min(...numbers), Math.max(...numbers)]),
        );
      }),
    );
  });

  test("CSV has every observation, whatever points says", () => {
    const count = history.get("series/us-par-10y").observations.length;
    expect(history.text("series/us-par-10y?points=10&format=csv").trim().split("\n")).toHaveLength(count + 1);
  });
});

describe("decades and years", () => {
  test("the starter alone reaches the 1870s", () => {
    expect(starter.get("decades").rows[0]).toMatchObject({ decade: 1870, count: 108, partial: true });
  });

  // From BLS's index: December to December for a decade, mean over mean for a year
  test("inflation is as published", () => {
    const decades = starter.get("decades").rows.filter(({ decade }) => decade >= 1970 && decade <= 2010);
    expect(decades.map(({ inflation }) => inflation.toFixed(4))).toEqual([
      "7.3607",
      "5.0974",
      "2.9288",
      "2.5243",
      "1.7545",
    ]);
    const years = starter.get("years").rows.filter(({ year }) => [2010, 2015, 2020, 2023].includes(year));
    expect(years.map(({ inflation }) => inflation.toFixed(4))).toEqual(["1.6400", "0.1186", "1.2336", "4.1163"]);
  });

  test("a missing month is left out of a mean, which is marked as part", async () => {
    const withoutMay = months("2020-01-01", "2020-12-01").filter((month) => month !== "2020-05-01");
    const { get } = await storeWith(steady("it-long-10y", withoutMay, 4));
    expect(get("years?market=it").rows).toMatchObject([{ year: 2020, mean: 4, count: 11, partial: true, real: null }]);
  });

  test("the long series takes a month from daily yields only when it has the whole month", async () => {
    const store = await storeWith(steady("us-par-10y", weekdays("2010-01-04", "2010-02-10"), 9), { starter: true });
    expect(valueOn(store, "us-long-10y", "2010-01")).toBe(9);
    expect(valueOn(store, "us-long-10y", "2010-02")).toBe(valueOn(starter, "us-shiller-10y", "2010-02"));
  });
});
