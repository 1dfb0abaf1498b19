import { describe, expect, test } from "vitest";
import { MARKETS } from "@/lib/catalog/markets";
import { findSeries } from "@/lib/series/describe";
import { curve, months, PUBLISHED_CURVES, weekdays } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const steady = (series, days, value) => days.map((date) => ({ series, date, value }));
const rising = (series, days) => days.map((date, at) => ({ series, date, value: 3 + at / 100 }));
const DAYS = weekdays("2022-01-03", "2022-03-15");
const store = await storeWith([
  ...PUBLISHED_CURVES,
  ...rising("us-par-10y", DAYS),
  ...steady("ea-zero-10y", DAYS.slice(5, 8), 1),
  ...steady("it-long-10y", months("2022-01-01", "2022-03-01"), 2),
  ...steady("de-long-10y", months("2022-02-01", "2022-04-01"), 0.25),
  ...steady("us-cpi", ["2021-01-01", "2021-02-01", "2022-01-01", "2022-02-01"], 280),
  ...curve("de-par", "2022-02-01", { "10y": 0.03 }),
  ...curve("gb-par", "2022-01-04", { "5y": 0.9, "10y": 1.1 }),
]);
const pairs = (path) => store.get(`series/${path}`).observations.map(({ date, value }) => [date, value]);

describe("a spread", () => {
  test.each([
    ["us-spread-5y-30y", "2024-10-11", 0.51],
    ["us-spread-1m-3m", "2024-10-11", -0.24],
    ["jp-spread-10y-40y", "2019-08-30", 0.441],
    ["gb-spread-5y-10y", "2022-01-04", 0.2],
  ])("%s on %s is %d", (id, date, value) => {
    expect(pairs(id)).toEqual([[date, value]]);
  });

  test("is the longer less the shorter, whichever is named first", () => {
    expect(store.get("series/US-spread-30y-5y")).toMatchObject({
      id: "us-spread-5y-30y",
      title: "US 30-year minus 5-year",
    });
  });

  test("exists in every market that has a curve, and in no other", () => {
    for (const { id, frequency } of Object.values(MARKETS))
      expect([id, findSeries(`${id}-spread-2y-10y`) !== undefined]).toEqual([id, frequency === "daily"]);
  });
});

describe("a difference", () => {
  test("is on the dates that both have", () => {
    expect(pairs("it-long-10y-minus-de-long-10y")).toEqual([
      ["2022-02-01", 1.75],
      ["2022-03-01", 1.75],
    ]);
    expect(store.get("series/it-long-10y-minus-de-long-10y")).toMatchObject({
      unit: "percentage points",
      source: "European Central Bank",
      warnings: [],
    });
  });

  test("takes FRED's ids and spreads", () => {
    expect(store.get("series/DGS10-minus-dgs2").observations).toEqual(store.get("series/T10Y2Y").observations);
    expect(pairs("us-spread-5y-30y-minus-T10Y2Y")).toEqual([["2024-10-11", 0.38]]);
  });

  test("says where the compounding differs, in a series, a table, the decades and a feed", () => {
    const [id, said] = [
      "us-par-10y-minus-ea-zero-10y",
      /us-par-10y is compounded semiannually.*ea-zero-10y is compounded continuously/,
    ];
    for (const path of [`series/${id}`, `table?series=${id}`, `decades?series=${id}`])
      expect(store.get(path)).toMatchObject({
        warningCodes: ["mixed-compounding"],
        warnings: [expect.stringMatching(said)],
      });
    expect(store.text(`feed?series=${id}`)).toMatch(said);
  });

  test("sets a month's figure against the mean of the whole month, never against its first day", () => {
    const { frequency, warningCodes } = store.get("series/us-par-10y-minus-it-long-10y");
    expect([frequency, warningCodes]).toEqual(["monthly", ["mixed-compounding", "mixed-frequency"]]);
    expect(pairs("us-par-10y-minus-it-long-10y")).toEqual([
      ["2022-01-01", 1.1],
      ["2022-02-01", 1.305],
    ]);
  });

  test("sets a return against a rate by the year", async () => {
    const { get } = await storeWith(steady("us-par-1m", weekdays("2021-12-27", "2023-02-10"), 12));
    const [{ value: year }] = get("series/us-cash-return?frequency=annual").observations;
    expect(get("series/us-cash-return-minus-us-par-1m").observations).toEqual([
      { date: "2022-01-01", value: expect.closeTo(year - 12, 10) },
    ]);
  });

  test("has alerts", () => {
    expect(store.text("feed?series=DGS10-minus-ea-zero-10y&above=2.06")).toMatch(
      /rose above 2.06 points, to 2.07 points \(2022-01-12\)/,
    );
  });

  test("makes no alert of a policy rate's new definition", async () => {
    const steps = [
      ["2024-09-02", 4.25],
      ["2024-09-18", 3.5],
      ["2024-10-23", 3.25],
    ].map(([date, value]) => ({ series: "ea-policy", date, value }));
    const { text } = await storeWith([...steps, ...steady("de-par-2y", weekdays("2024-09-02", "2024-10-23"), 2)]);
    expect(text("feed?series=de-par-2y-minus-de-policy&move=20").match(/moved [^<]*/g)).toEqual([
      "moved +25 bp, to −1.25 points (2024-10-23)",
    ]);
  });
});

test.each([
  ["gb-spread-2y-10y", "none of gb-par-2y"],
  ["it-long-10y-minus-de-par-10y", "share no whole month"],
  ["TB3MS", "nearest to FRED's is us-bill-13w-discount"],
  ["us-spread-5y-5y", "no series"],
  ["zz-spread-2y-10y", "no series"],
  ["us-cpi-minus-us-par-10y", 'the unit of us-cpi is "index"'],
  ["us-par-10y-minus-banana", 'no series "banana"'],
  ["us-par-10y-minus-us-par-5y-minus-us-par-2y", "no series"],
])("%s is refused: %s", (id, cause) => {
  expect(() => store.get(`series/${id}`)).toThrow(cause);
});

test.each([
  ["us-spread-5y-30y", "us-spread-5y-30y"],
  ["Japan spread 40y 10y", "jp-spread-10y-40y"],
  ["it-long-10y-minus-de-long-10y", "it-long-10y-minus-de-long-10y"],
  ["Italy 10y minus Germany 10y", "it-long-10y-minus-de-long-10y"],
  ["Italy minus Germany", "it-long-10y-minus-de-long-10y"],
  ["Japan 30y minus 10y", "jp-par-30y-minus-jp-par-10y"],
  ["TIPS 10-year minus 5-year", "us-real-10y-minus-us-real-5y"],
  ["Japan 5s30s", "jp-spread-5y-30y"],
  ["DGS30", "us-par-30y"],
])("a search for %s finds %s", (query, id) => {
  expect(store.get(`series?query=${query}`).series[0]).toMatchObject({ id, first: expect.any(String) });
});

test("a search never takes a tenor that a market lacks from another market", () => {
  expect(store.get("series?query=UK 10y minus 2y").series).toEqual([]);
});
