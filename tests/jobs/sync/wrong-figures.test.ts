import { expect, test } from "vitest";
import { roundTo } from "@/lib/finance/units";
import { NEWEST } from "@/tests/support/stand-in-figures";
import { contents } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

/** Syncs, lets the publisher change its figures, and syncs again. */
async function afterChanging(source, change) {
  const setup = await syncSetup();
  await setup.sync([source]);
  const before = contents(setup.folder);
  setup.standIn.figures = setup.standIn.figures.map((figure) => ({ ...figure, ...change(figure) }));
  const again = async (options) => (await setup.sync([source], options))[source];
  return { ...setup, before, again, result: await again() };
}

const thisYear = (change) => (figure) => figure.date >= "2026" && change(figure);
const asFractions = thisYear(({ value }) => ({ value: roundTo(value / 100, 6) }));
const raised = (id, by) => thisYear(({ series, value }) => series === id && { value: roundTo(value + by, 6) });
const SWAPPED = { "us-real-10y": "us-real-5y", "us-real-5y": "us-real-10y" };

test.each([
  [
    "a slipped decimal point",
    "treasury-real",
    ({ series, date }) => series === "us-real-10y" && date === NEWEST.date && { value: 0.307 },
    "us-real-10y is 0.307 on 2026-10-20, but it is published to 2 decimals.",
  ],
  ["a year as fractions", "treasury-real", asFractions, "The rates for 2026 look like fractions, not percent"],
  ["fractions from a source that revises", "boe-curves", asFractions, "look like fractions"],
  [
    "a rewritten year",
    "treasury-real",
    raised("us-real-5y", 0.4),
    /revises (\d+) of the \1 stored values of us-real-5y/,
  ],
  ["inflation as fractions", "bis", asFractions, "The reply revises 9 of the 9"],
  ["rewritten months", "oecd", raised("ch-long-10y", 0.3), "stored values of ch-long-10y for 2026, such as 2026-09-01"],
])("it refuses and names %s, until a full sync accepts the reply for good", async (_what, source, change, seen) => {
  const { result, before, folder, again, statusOf } = await afterChanging(source, change);
  expect(result.error).toMatch(seen);
  expect(statusOf(source).error).toMatch(
    `Nothing of the reply was stored. If the publisher is right, "riskfree sync ${source} --full" accepts it`,
  );
  expect(contents(folder)).toEqual(before);

  expect((await again({ full: true })).error).toBeUndefined();
  expect(contents(folder)).not.toEqual(before);
  expect((await again()).error).toBeUndefined();
});

test("two swapped columns are refused", async () => {
  const { standIn, sync, folder } = await syncSetup();
  standIn.figures = standIn.figures.map((figure) => ({ ...figure, ...raised("us-real-10y", 0.3)(figure) }));
  await sync(["treasury-real"]);
  const before = contents(folder);
  standIn.figures = standIn.figures.map((figure) => ({ ...figure, series: SWAPPED[figure.series] ?? figure.series }));
  expect((await sync(["treasury-real"]))["treasury-real"].error).toMatch(/^The reply revises \d+ of/);
  expect(contents(folder)).toEqual(before);
});

test("a year of fractions is refused on a first sync too, and the other years are stored", async () => {
  const { standIn, sync, folder } = await syncSetup();
  standIn.figures = standIn.figures.map((figure) => ({ ...figure, ...asFractions(figure) }));
  expect((await sync(["ecb"])).ecb.error).toMatch("look like fractions");
  const years = contents(folder).flatMap((line) => /^ea-zero-10y (\d{4})/.exec(line)?.[1] ?? []);
  expect([...new Set(years)]).toEqual(["2025"]);
});

test.each([
  ["a few corrections", "treasury-real", (figure) => figure.date >= "2026-10" && raised("us-real-10y", 0.1)(figure)],
  ["a year rounded anew", "boe", raised("gb-par-10y", 0.004)],
  ["a model's new estimates", "cleveland", thisYear(({ value }) => ({ value: value + 0.1 }))],
])("it stores %s", async (_what, source, change) => {
  const { result } = await afterChanging(source, change);
  expect(result.error).toBeUndefined();
  expect(result.changed).toBeGreaterThan(2);
});
