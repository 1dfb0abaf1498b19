import { expect, test } from "vitest";
import { importFile } from "@/jobs/import/import-file";
import { NEWEST } from "@/tests/support/stand-in-figures";
import { contents } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

/** Syncs, lets the publisher drop some figures, and syncs again. */
async function afterDropping(source, isDropped, options = {}) {
  const setup = await syncSetup();
  await setup.sync([source]);
  const [before, figures] = [contents(setup.folder), setup.standIn.figures];
  setup.standIn.figures = figures.filter((figure) => !isDropped(figure));
  const { error } = (await setup.sync([source], options))[source];
  const after = new Set(contents(setup.folder));
  const restore = () => (setup.standIn.figures = figures);
  return {
    ...setup,
    error,
    restore,
    gone: before.filter((line) => !after.has(line)).map((line) => line.replace(/ \S+$/, "")),
  };
}

test.each([
  ["treasury-par", "us-par-10y", "2026-06-11"],
  ["treasury-par", "us-par-10y", NEWEST.date],
  ["bls-cpi", "us-cpi", "2026-03-01"],
  ["ecb", "ea-estr", "2026-06-11"],
  ["mof", "jp-par-10y", "2026-10-11"],
  ["ons", "gb-cpi-yoy", "2025-05-01"],
])("%s withdraws %s of %s, which is kept as a revision", async (source, series, date) => {
  const { error, gone, get } = await afterDropping(
    source,
    (figure) => figure.series === series && figure.date === date,
  );
  expect([error, gone]).toEqual([undefined, [`${series} ${date}`]]);
  expect(get("status").revisions).toMatchObject([{ series, date, oldValue: expect.any(Number), newValue: null }]);
});

test("a withdrawn newest curve takes the answer back a day, until it is published again", async () => {
  const { get, restore, sync, statusOf } = await afterDropping("treasury-par", ({ date }) => date === NEWEST.date);
  expect([get("rate?term=10y").date, statusOf("treasury-par").latestDate]).toEqual(["2026-10-11", "2026-10-11"]);
  restore();
  await sync(["treasury-par"]);
  expect(get("rate?term=10y")).toMatchObject({ date: NEWEST.date, warnings: [] });
  expect(get("status").revisions).toEqual([]);
});

test("an old download does not bring a withdrawn value back", async () => {
  const { folder, reader } = await afterDropping("treasury-par", ({ date }) => date === NEWEST.date);
  const bytes = Buffer.from(`DATE,DGS10\n${NEWEST.date},${NEWEST.par}\n`);
  expect(
    await importFile({ folder, reader }, { name: "old.csv", bytes }, { now: new Date("2026-11-01") }),
  ).toMatchObject({
    added: 0,
    skipped: [{ reason: "withdrawn by the publisher since", count: 1 }],
  });
});

test.each([
  ["a CSV that ends a row early", "boe", ({ date }) => date === "2026-10-11", undefined],
  ["a stale copy", "treasury-par", ({ date }) => date >= "2026-10-11", undefined],
  ["a missing tenor", "treasury-par", ({ series }) => series === "us-par-7y", "values of us-par-7y"],
  [
    "a tenor that lost months",
    "treasury-par",
    ({ series, date }) => series === "us-par-7y" && /^2026-0[23]/.test(date),
    "--full",
  ],
])("%s withdraws nothing", async (_, source, isDropped, cause) => {
  const { error, gone } = await afterDropping(source, isDropped);
  expect([error, gone]).toEqual([cause && expect.stringContaining(cause), []]);
});

test("--full accepts a larger withdrawal, but never the loss of a whole series", async () => {
  const some = await afterDropping(
    "treasury-real",
    ({ series, date }) => series === "us-real-7y" && /^2026-0[23]/.test(date),
    { full: true },
  );
  expect([some.error, some.gone.length]).toEqual([undefined, 6]);
  const all = await afterDropping("treasury-real", ({ series }) => series === "us-real-7y", { full: true });
  expect([all.error, all.gone]).toEqual([expect.stringContaining("us-real-7y"), []]);
});
