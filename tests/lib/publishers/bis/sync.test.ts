import { expect, test } from "vitest";
import { weekdays } from "@/tests/support/figures";
import { contents } from "@/tests/support/stores";
import { daysLater, syncSetup } from "@/tests/support/syncs";

const held = (series, from, to, value) => weekdays(from, to).map((date) => ({ series, date, value }));

async function setupWith(figures) {
  const setup = await syncSetup();
  setup.standIn.figures = [...held("za-policy", "2025-01-01", "2027-01-29", 7), ...figures];
  const stored = () => contents(setup.folder).flatMap((line) => (line.startsWith("kr-") ? line.slice(10) : []));
  const sync = async (until, at) => {
    setup.standIn.until = until;
    return (await setup.sync(["bis-policy"], { at }))["bis-policy"];
  };
  return { ...setup, stored, sync };
}

test("the last known day moves on without a revision, and the reply is asked for without its notes", async () => {
  const { sync, stored, get, standIn } = await setupWith([
    ...held("kr-policy", "2026-01-02", "2026-05-27", 2.5),
    ...held("kr-policy", "2026-05-28", "2026-10-20", 2.75),
  ]);
  standIn.edit = (body) => body.replace("D,KR,2026-05-28", "D,KR,2026-05-27,NaN\n$&");
  await sync("2026-10-09");
  expect(await sync("2026-10-20")).toMatchObject({ added: 2, changed: 0, withdrawn: 0 });
  expect(stored()).toEqual(["2026-01-02 2.5", "2026-05-28 2.75", "2026-10-20 2.75"]);
  expect(await sync("2026-10-20")).toMatchObject({ added: 0, changed: 0, withdrawn: 0 });
  expect(get("status").revisions).toEqual([]);
  expect(standIn.log.map(({ url }) => url.includes("detail=dataonly"))).toEqual([true, true]);
});

test("a change that is reported in the next year, or dated anew, gets its right day", async () => {
  const korea = (change) => [
    ...held("kr-policy", "2026-01-02", "2027-01-29", 2.5).map((day) =>
      day.date < change ? day : { ...day, value: 3 },
    ),
  ];
  const { sync, stored, standIn } = await setupWith(korea("2026-12-17").filter(({ date }) => date < "2026-12-05"));
  const others = standIn.figures.filter(({ series }) => series !== "kr-policy");
  for (const days of [80, 81, 82]) await sync("2027-01-08", daysLater(days));
  for (const change of ["2026-12-17", "2026-12-18"]) {
    standIn.figures = [...others, ...korea(change)];
    expect((await sync("2027-01-15", daysLater(90))).error).toBeUndefined();
    expect(stored()).toEqual(["2026-01-02 2.5", `${change} 3`, "2026-12-31 3", "2027-01-01 3", "2027-01-15 3"]);
  }
});

test("a reply that ends at a line before its last country is refused", async () => {
  const { sync, stored, standIn } = await setupWith(held("kr-policy", "2026-01-02", "2026-10-20", 2.5));
  standIn.edit = (body) => body.replace(/D,ZA.*/s, "");
  expect((await sync("2026-10-20")).error).toMatch(/cut short/);
  expect(stored()).toEqual([]);
});
