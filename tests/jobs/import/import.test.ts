import { expect, test } from "vitest";
import { importFile } from "@/jobs/import/import-file";
import { curve } from "@/tests/support/figures";
import { contents, NOW, storeWith, write } from "@/tests/support/stores";

const par = (...rows) => ["Date,3 Mo,10 Yr,30 Yr", ...rows, ""].join("\n");
const GOOD_ROW = "2024-03-13,5.48,4.19,4.35";

function load(store, text, options = {}) {
  return importFile(store, { name: "rates.csv", bytes: Buffer.from(text) }, { now: NOW, ...options });
}

test("it reports what it added, changed and skipped, and a second time changes nothing", async () => {
  const store = await storeWith();
  expect(await load(store, par(GOOD_ROW, "2024-03-14,N/A,4.29,4.44"))).toMatchObject({
    added: 5,
    changed: [],
    skipped: [{ reason: "no value given", count: 1 }],
  });
  const version = store.reader.read((snapshot) => snapshot.version());
  expect(await load(store, par(GOOD_ROW))).toMatchObject({
    added: 0,
    skipped: [{ reason: "already in the store", count: 3 }],
  });
  expect(store.reader.read((snapshot) => snapshot.version())).toBe(version);
  expect((await load(store, par("2024-03-13,5.48,4.2,4.35"))).changed).toMatchObject([{ from: 4.19, value: 4.2 }]);
});

test("a dry run writes nothing", async () => {
  const store = await storeWith();
  expect((await load(store, par(GOOD_ROW), { dryRun: true })).added).toBe(3);
  expect(contents(store.folder)).toEqual([]);
});

test("a publisher's value outranks an imported one, which outranks the starter", async () => {
  const store = await storeWith([], { starter: true });
  const tenYear = () => store.get("rate?term=10y").inputs[0];
  await load(store, par("2026-10-19,4.27,5.16,5.48"));
  expect(tenYear()).toMatchObject({ value: 5.16, origin: "imported" });
  await write(store.folder, curve("us-par", "2026-10-19", { "10y": 5.17 }));
  for (const origin of ["import", "starter"])
    await write(store.folder, curve("us-par", "2026-10-19", { "10y": 1 }), origin);
  expect(tenYear()).toMatchObject({ value: 5.17, origin: "publisher" });
});

test.each([
  ["fractions", par("2024-03-13,0.0548,0.0419,0.0435"), /Row 2: .*fractions/],
  ["fractions from a year of low rates", par("2012-03-13,0.0008,0.0214,0.0326"), /Row 2: .*fractions/],
  ["monthly means", par("2024-02-01,5.44,4.21,4.38", "2024-03-01,5.47,4.21,4.36"), /Row 2: .*monthly means/],
  ["a policy rate's monthly means", "date,us-policy\n2024-08-01,5.375\n2024-09-01,5.175\n", /Row 2: .*monthly means/],
  ["a monthly series' yearly means", "date,it-long-10y\n2022-01-01,3.16\n2023-01-01,4.28\n", /Row 2: .*annual means/],
  ["FRED's monthly means", "DATE,GS10\n2024-02-01,4.21\n", /Row 2: .*means/],
  ["a seasonally adjusted index", "DATE,CPIAUCSL\n2024-02-01,311.022\n", /Row 2: .*seasonally adjusted/],
  [
    "an adjusted index under the other's name",
    "DATE,CPIAUCNS\n2024-01-01,309.7\n2024-02-01,311.02\n2024-03-01,312.1\n",
    /Row 2: .*seasonally adjusted/,
  ],
  ["an index for October 2025", "DATE,CPIAUCNS\n2025-10-01,325.604\n", /Row 2: .*published no index/],
  ["a yield of 515", par(GOOD_ROW, "2024-03-14,5.48,515,4.44"), /Row 3: .*plausible range/],
  ["new figures on 4 July", par("2023-06-30,4.9,3.26,3.09", "2023-07-04,4.92,3.32,3.12"), /Row 3: .*another country/],
  ["another country in its title", `Government of Canada yields\n${par(GOOD_ROW)}`, /Row 1: .*points to Canada/],
  ["another currency in a note", par(GOOD_ROW, "Yields in GBP"), /Row 3: .*points to GBP/],
  ["a day to come", par(GOOD_ROW, "2026-12-01,5,5,5"), /Row 3: .*future/],
  ["two values for a day", par(GOOD_ROW, "2024-03-13,5.48,4.2,4.35"), /Row 3: .*also gives 4.19/],
  [
    "another value than the publisher's",
    par(GOOD_ROW, "2024-10-11,4.73,4.18,4.39"),
    /Row 3: .*holds 4.08 from the publisher/,
  ],
])("a file with %s is refused whole, with its row", async (_, text, reason) => {
  const store = await storeWith(curve("us-par", "2024-10-11", { "10y": 4.08 }), { starter: true });
  const before = contents(store.folder);
  await expect(load(store, text)).rejects.toThrow(reason);
  expect(contents(store.folder)).toEqual(before);
});

test("a file that leaves the newest curve with a few of its terms says so", async () => {
  const store = await storeWith();
  expect((await load(store, par(GOOD_ROW))).warnings).toEqual([]);
  expect((await load(store, "DATE,DGS10\n2024-03-12,4.16\n")).warnings).toEqual([]);
  expect((await load(store, "DATE,DGS10\n2024-03-14,4.29\n")).warnings).toEqual([
    expect.stringContaining("of 2024-03-14, has only 1 term, where that of 2024-03-13 has 3"),
  ]);
});
