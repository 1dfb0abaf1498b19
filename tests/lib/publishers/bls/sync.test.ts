import { expect, test } from "vitest";
import { daysLater, syncSetup } from "@/tests/support/syncs";

const BLS = ["bls-cpi"];

test("its whole history takes 12 queries of ten years", async () => {
  const { sync, standIn } = await syncSetup();
  await sync(BLS);
  expect(standIn.log).toHaveLength(12);
  expect(Math.max(...standIn.log.map(({ json }) => json.endyear - json.startyear))).toBe(9);
});

test.each([
  ["2026-10-20", 12],
  ["2027-03-01", 13],
])("on %s, core prices are never asked for before 1957", async (today, queries) => {
  const { sync, standIn } = await syncSetup();
  await sync(BLS, { at: new Date(today) });
  expect(standIn.log).toHaveLength(queries);
  for (const { json } of standIn.log) expect(json.seriesid.includes("CUUR0000SA0L1E")).toBe(json.startyear >= 1957);
});

test("a locked series is retried, costs the other nothing, and arrives once it is free", async () => {
  const { sync, standIn, get } = await syncSetup();
  standIn.blsLocked = true;
  expect((await sync(BLS))["bls-cpi"].error).toContain("locked for CUUR0000SA0L1E");
  expect(standIn.log).toHaveLength(3);
  expect(get("series/us-cpi").observations.at(-1).date).toBe("2026-09-01");
  standIn.blsLocked = false;
  await sync(BLS);
  expect(get("series/us-core-cpi").observations).toHaveLength(837);
});

test("an outage costs three queries, and one for each of the schedule's later tries", async () => {
  const { sync, standIn } = await syncSetup();
  standIn.faults = [{ match: "bls", kind: "500" }];
  for (const queries of [3, 1, 1]) {
    await sync(BLS, { scheduled: true });
    expect(standIn.log).toHaveLength(queries);
  }
});

test("asking again for a gap leaves the schedule queries for the newest month", async () => {
  const { sync, standIn, statusOf } = await syncSetup();
  standIn.figures = standIn.figures.filter(({ series, date }) => series !== "us-core-cpi" || date >= "2024");
  for (const queries of [12, 5, 1, 1]) {
    await sync(BLS, { scheduled: true });
    expect([standIn.log.length, standIn.log[0].json.endyear]).toEqual([queries, "2026"]);
  }
  expect(statusOf("bls-cpi").error).toBeNull();
});

test("when the quota runs out, what arrived is kept, and the next sync goes on from there", async () => {
  const { sync, standIn, get, statusOf } = await syncSetup();
  standIn.blsQuota = 2;
  await sync(BLS);
  expect(standIn.log).toHaveLength(3);
  expect(statusOf("bls-cpi").error).toContain("daily query limit");
  expect(get("series/us-cpi").observations[0].date).toBe("2007-01-01");
  standIn.blsQuota = 25;
  await sync(BLS);
  expect(standIn.log).toHaveLength(11);
  expect(get("series/us-cpi").observations[0].date).toBe("1913-01-01");
});

test("the schedule never spends the quota, however often the server restarts", async () => {
  const { sync, standIn } = await syncSetup();
  standIn.blsQuota = 25;
  for (let restart = 0; restart < 30; restart++) await sync(BLS, { scheduled: true });
  expect(standIn.blsQuota).toBeGreaterThanOrEqual(5);
  await sync(BLS, { scheduled: true, at: daysLater(1.1) });
  expect(standIn.log).toHaveLength(1);
});
