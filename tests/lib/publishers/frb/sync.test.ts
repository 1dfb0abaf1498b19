import { expect, test } from "vitest";
import { contents } from "@/tests/support/stores";
import { daysLater, syncSetup } from "@/tests/support/syncs";

const H15 = ["frb-h15"];

test("no day after 1989 is stored, even if it is sent", async () => {
  const { sync, standIn, statusOf } = await syncSetup();
  standIn.edit = (body) => `${body}2004-06-01,4.71\n`;
  await sync(H15);
  expect(statusOf("frb-h15")).toMatchObject({ latestDate: "1989-12-29", error: null, stale: false });
});

test("when the CSV download is gone, the release zip gives the same values", async () => {
  const [usual, retired] = [await syncSetup(), await syncSetup()];
  retired.standIn.faults = [{ match: "datadownload", kind: "html" }];
  for (const { sync } of [usual, retired]) expect((await sync(H15))["frb-h15"].error).toBeUndefined();
  expect(contents(retired.folder)).toEqual(contents(usual.folder));
  expect([usual, retired].map(({ standIn }) => standIn.asked(".zip").length)).toEqual([0, 1]);
});

test("after three separate days without it the schedule stops asking, and a sync by hand still does", async () => {
  const { sync, standIn, statusOf } = await syncSetup();
  standIn.faults = [{ match: "federalreserve", kind: "404" }];
  for (const days of [0, 0, 0, 1]) await sync(H15, { scheduled: true, at: daysLater(days) });
  expect(statusOf("frb-h15").retired).toBe(false);
  await sync(H15, { scheduled: true, at: daysLater(2) });
  await sync(H15, { scheduled: true, at: daysLater(3) });
  expect([statusOf("frb-h15").retired, standIn.log]).toEqual([true, []]);
  standIn.faults = [];
  await sync(H15, { at: daysLater(4) });
  expect(statusOf("frb-h15")).toMatchObject({ retired: false, error: null });
});
