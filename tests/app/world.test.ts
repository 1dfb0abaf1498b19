import { expect, test } from "vitest";
import { worldRows } from "@/app/world/rows";
import { worldYears } from "@/app/world/years";
import { addDays } from "@/lib/finance/days";
import { recordOf } from "@/lib/core/arrays";
import { latestInflation } from "@/lib/series/latest";
import { curve, months, weekdays } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

test("markets are compared on annual compounding, on a day that both have", async () => {
  const { reader } = await storeWith([
    ...curve("us-par", "2026-10-15", { "10y": 8 }),
    ...curve("us-par", "2026-10-19", { "10y": 4 }),
    ...curve("de-par", "2026-10-15", { "10y": 8 }),
    ...curve("gb-par", "2026-10-16", { "10y": 8 }),
  ]);
  const rows = Object.fromEntries(reader.read(worldRows, NOW).map((row) => [row.market.id, row]));
  expect(rows.us).toMatchObject({ nominal: { value: 4, date: "2026-10-19" }, annual: 4.04 });
  expect(rows.de.toTreasury).toMatchObject({ date: "2026-10-15", value: -16 });
  expect(rows.gb.toTreasury).toBeUndefined();
});

test("a year's figure comes from whichever series covers more of it", async () => {
  const { reader } = await storeWith([
    ...months("2024-01-01", "2025-06-01").map((date) => ({ series: "de-long-10y", date, value: 2 })),
    ...weekdays("2024-12-02", "2025-11-28").map((date) => ({ series: "de-par-10y", date, value: 3 })),
  ]);
  const years = reader.read((store) => worldYears(store, { aggregate: "mean", asQuoted: true }));
  expect(years.map(({ year, yields }) => [year, yields[1]])).toEqual([
    [2025, { value: 3, partOf: "238 days" }],
    [2024, { value: 2, partOf: undefined }],
  ]);
});

test.each(["2024-03-11", "2024-03-12", "2024-03-30", "2024-03-31", "2024-04-29", "2024-04-30"])(
  "on %s, each market's inflation is the one that its dashboard has",
  async (date) => {
    const markets = ["us", "de", "au", "nz"];
    const index = months("2022-01-01", "2024-06-01").map((month, at) => ({ date: month, value: 100 + at * at * 0.01 }));
    const { reader } = await storeWith([
      ...["us", "de", "au"].flatMap((market) => curve(`${market}-par`, addDays(date, -3), { "10y": 4 })),
      { series: "nz-long-10y", date: "2024-03-01", value: 4 },
      ...markets.flatMap((id) => index.map((each) => ({ ...each, series: id === "us" ? "us-cpi" : `${id}-cpi-yoy` }))),
    ]);
    reader.read((store) => {
      const shown = Object.fromEntries(worldRows(store, date).map((row) => [row.market.id, row.inflation.date]));
      expect(shown).toEqual(recordOf(markets, (market) => latestInflation(store, market, date).date));
    }, NOW);
  },
);

test("euro members have the one policy rate of the day asked for, however old their yields", async () => {
  const { reader } = await storeWith([
    ...curve("de-par", "2024-08-08", { "10y": 2.3 }),
    { series: "it-long-10y", date: "2024-09-01", value: 3.6 },
    ...weekdays("2024-08-01", "2024-09-30").map((date) => ({
      series: "ea-policy",
      date,
      value: date < "2024-09-18" ? 4.25 : 3.5,
    })),
  ]);
  expect(reader.read((store) => worldRows(store, "2024-09-20"), NOW).map(({ policy }) => policy.upper)).toEqual([
    3.5, 3.5,
  ]);
});

test("a day to come is refused, and an old row is told from the others", async () => {
  const { reader } = await storeWith([], { starter: true });
  expect(() => reader.read((store) => worldRows(store, "2026-10-22"), NOW)).toThrow("in the future");
  const old = reader.read(worldRows, NOW).filter(({ isOld }) => isOld);
  expect(old.map(({ market }) => market.id)).toEqual(["br"]);
});
