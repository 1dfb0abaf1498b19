import { describe, expect, test } from "vitest";
import { connect, storeFile } from "@/lib/store/connection";
import { madeUp, months } from "@/tests/support/figures";
import { contents } from "@/tests/support/stores";
import { daysLater, syncSetup } from "@/tests/support/syncs";

const PAR = ["treasury-par"];
const yearsAsked = ({ log }) => log.map(({ url }) => Number(url.slice(-4)));

async function withEarlySelic() {
  const setup = await syncSetup();
  const days = months("2011-01-01", "2024-12-01").flatMap((month) =>
    ["01", "11", "21"].map((day) => month.slice(0, 8) + day),
  );
  setup.standIn.figures.push(...madeUp("br-selic", days, 11), ...madeUp("ea-zero-10y", days, 2));
  return setup;
}

describe("a span that came empty once is filled by the next sync", () => {
  test.each([
    ["ecb", "nodata", "startPeriod=2011"],
    ["ecb", "empty", "startPeriod=2011"],
    ["bcb", "nodata", "dataInicial=01/01/2016"],
  ])("%s: %s on %s", async (source, kind, match) => {
    const [good, holed] = [await withEarlySelic(), await withEarlySelic()];
    await good.sync([source]);
    holed.standIn.faults = [{ match, kind, times: 1 }];
    expect((await holed.sync([source]))[source].error).toBeUndefined();
    expect(contents(holed.folder).length).toBeLessThan(contents(good.folder).length);
    await holed.sync([source]);
    expect(contents(holed.folder)).toEqual(contents(good.folder));
  });

  test.each([
    ["one tenor of one year", /<d:BC_7YEAR>.*?<\/d:BC_7YEAR>/g, "1995-01-01", "1995-12-31"],
    ["a whole year", /<entry>.*\n/g, "1995-01-01", "1995-12-31"],
    ["one month", /<entry>.*1995-03-.*\n/g, "1995-03-01", "1995-03-31"],
  ])("the Treasury: %s", async (_, lost, from, to) => {
    const { sync, standIn, statusOf } = await syncSetup();
    standIn.edit = (body, url) => (url.endsWith("1995") ? body.replace(lost, "") : body);
    await sync(PAR);
    const [gap, ...others] = statusOf("treasury-par").gaps;
    expect([gap.from <= from, gap.to, gap.confirmed, others]).toEqual([true, to, false, []]);
    standIn.edit = (body) => body;
    await sync(PAR);
    expect(yearsAsked(standIn)).toContain(1995);
    expect(statusOf("treasury-par").gaps).toEqual([]);
  });
});

test("a span that stays empty is a reported gap and no failure, and is asked for weekly", async () => {
  const { sync, standIn, statusOf } = await syncSetup();
  standIn.figures = standIn.figures.filter(({ series, date }) => series !== "us-par-7y" || !/^1995-0[45]/.test(date));
  await sync(PAR);
  for (const [day, years] of [
    [0, [2026, 1995]],
    [0, [2026]],
    [6, [2026]],
    [7, [2026, 1995]],
    [8, [2026]],
  ]) {
    await sync(PAR, { at: daysLater(day) });
    expect([day, yearsAsked(standIn)]).toEqual([day, years]);
  }
  expect(statusOf("treasury-par")).toMatchObject({
    error: null,
    gaps: expect.arrayContaining([{ series: ["us-par-7y"], from: "1995-03-22", to: "1995-05-31", confirmed: true }]),
  });
});

test("years that were marked finished over a hole are found from the values themselves", async () => {
  const { sync, folder } = await syncSetup();
  await sync(["bls-cpi"]);
  const whole = contents(folder);
  const connection = connect(storeFile(folder));
  connection.exec("DELETE FROM Observation WHERE series = 'us-core-cpi' AND date < '2026'");
  connection.close();
  await sync(["bls-cpi"]);
  expect(contents(folder)).toEqual(whole);
});

test("a bundled value does not hide a hole", async () => {
  const { sync, standIn, statusOf } = await syncSetup({ starter: true });
  standIn.figures = standIn.figures.filter(({ series, date }) => series !== "us-cpi" || !date.startsWith("1980"));
  await sync(["bls-cpi"]);
  expect(statusOf("bls-cpi").gaps).toMatchObject([{ series: ["us-cpi"], from: "1980-01-01", to: "1980-12-31" }]);
});

describe("around New Year", () => {
  test.each([
    ["an empty list", []],
    [
      "an empty body",
      [
        { match: "=2027", kind: "empty" },
        { match: "/2027", kind: "empty" },
      ],
    ],
  ])("%s for the new year is no failure", async (_, faults) => {
    const { sync, standIn } = await syncSetup();
    const sources = ["treasury-real", "bls-cpi", "nyfed", "ecb", "bundesbank", "boe", "boj", "bcb"];
    standIn.faults = faults;
    for (const at of ["2026-12-31T16:00Z", "2027-01-04T12:00Z"]) {
      const results = await sync(sources, { at: new Date(at) });
      expect(Object.values(results).flatMap(({ error }) => error ?? [])).toEqual([]);
    }
  });

  test("by March, an empty body is one", async () => {
    const { sync, standIn } = await syncSetup();
    standIn.faults = [{ match: "=2027", kind: "empty" }];
    expect((await sync(PAR, { at: new Date("2027-03-01") }))["treasury-par"].error).toContain("empty");
  });
});

test("a whole current year without a value is a gap, though the source's other feeds are well", async () => {
  const { sync, standIn, statusOf } = await syncSetup();
  standIn.faults = [{ match: "WT?format=csvdata&detail=dataonly&startPeriod=2026", kind: "nodata" }];
  await sync(["ecb"]);
  expect(statusOf("ecb").gaps).toContainEqual({
    series: ["ea-estr"],
    from: "2025-12-22",
    to: "2026-10-21",
    confirmed: true,
  });
});

test("a table that was cut in its last days is whole after the next sync", async () => {
  const { sync, standIn, get } = await syncSetup();
  standIn.figures.push(...madeUp("gb-sonia", ["2025-12-24", "2025-12-29"], 4));
  standIn.edit = (body) => body.replace(/29 Dec 2025.*/s, "");
  await sync(["boe"]);
  standIn.edit = (body) => body;
  await sync(["boe"]);
  expect(get("series/gb-sonia?to=2025-12").observations.at(-1).date).toBe("2025-12-29");
});
