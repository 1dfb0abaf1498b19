import { expect, test } from "vitest";
import { nyfedJson } from "@/lib/publishers/nyfed/formats";
import { withDatabase } from "@/lib/store/database";
import { syncSetup } from "@/tests/support/syncs";

test("before 2008-12-16 both limits are the single target, and after it half a range is none", () => {
  const row = (effectiveDate, target) => ({ effectiveDate, type: "EFFR", ...target });
  const refRates = [
    row("2008-12-17", { targetRateFrom: 0 }),
    row("2008-12-16", { targetRateFrom: 0, targetRateTo: 0.25 }),
    row("2008-12-15", { targetRateFrom: 1 }),
  ];
  expect(nyfedJson.read({ refRates }).values.map(({ series, date, value }) => `${series} ${date} ${value}`)).toEqual([
    "us-policy-lower 2008-12-16 0",
    "us-policy-upper 2008-12-16 0.25",
    "us-policy-lower 2008-12-15 1",
    "us-policy-upper 2008-12-15 1",
  ]);
});

test("a store that has finished its years without the target gets its history by a plain sync", async () => {
  const { sync, standIn, folder, get, statusOf } = await syncSetup();
  standIn.edit = (body) => body.replace(/,"targetRate\w+":[\d.]+/g, "");
  for (let times = 0; times < 2; times++) await sync(["nyfed"]);
  const { gaps } = statusOf("nyfed");
  await withDatabase(folder, async (database) => {
    const released = { where: { feed: "effr and target" }, data: { feed: "unsecured/effr" } };
    await database.period.updateMany(released);
    await database.missingSpan.updateMany(released);
  });
  standIn.edit = (body) => body;
  for (let times = 0; times < 2; times++) await sync(["nyfed"]);
  expect(get("series/us-policy-upper").observations[0]).toEqual({ date: "2025-01-01", value: 3.75 });
  expect(statusOf("nyfed").gaps).toEqual(gaps);
});

test("fixings that come as fractions are refused, though the target beside them is in percent", async () => {
  const { sync, standIn } = await syncSetup();
  standIn.edit = (body, url) => (url.includes("effr") ? body.replace(/(?<="percentRate":)[\d.]+/g, "0.04") : body);
  expect((await sync(["nyfed"])).nyfed.error).toMatch(/look like fractions.*us-effr/);
});

test.each([
  ["nyfed-acm", "us-fitted-yield-10y", ",,", ",4.4,"],
  ["frb-kim-wright", "us-fitted-yield-kw-10y", /,NA,(?=\d)/g, ",4.40000009536743,"],
])("%s keeps its fitted yield beside each premium", async (source, id, empty, filled) => {
  const { sync, standIn, get } = await syncSetup();
  standIn.edit = (body) => body.replaceAll(empty, filled);
  await sync([source]);
  const premiums = get(`series/${id.replace("fitted-yield", "term-premium")}`).observations;
  expect(get(`series/${id}`).observations).toEqual(premiums.map(({ date }) => ({ date, value: 4.4 })));
});

test.each([
  ["nyfed-acm", "us-term-premium-10y"],
  ["frb-kim-wright", "us-term-premium-kw-10y"],
])("%s may revise all of %s", async (source, id) => {
  const { sync, standIn, get } = await syncSetup();
  await sync([source]);
  const revised = standIn.figures
    .filter(({ series }) => series === id)
    .map((figure) => ({ ...figure, value: Number((figure.value + 0.0312).toFixed(4)) }));
  standIn.figures = revised;
  expect((await sync([source]))[source]).toMatchObject({ changed: revised.length });
  expect(get(`series/${id}`).observations).toEqual(revised.map(({ date, value }) => ({ date, value })));
});
