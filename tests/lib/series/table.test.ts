import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { tenorSeries } from "@/lib/catalog/tenors";
import { addDays } from "@/lib/finance/days";
import { strFromU8, unzipSync } from "fflate";
import { riskfree, serve } from "@/tests/support/command";
import { curve, madeUp, months, PAR_2024_10_11, PAR_2025_12_31, weekdays } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const DAYS = weekdays("2020-01-02", "2022-12-30");
const VALUES = [
  ...madeUp("jp-par-2y", DAYS, 0, 0.2),
  ...madeUp(
    "jp-par-10y",
    DAYS.filter((day) => day < "2021-03-10" || day > "2021-08-20"),
    1,
  ),
  ...madeUp("it-long-10y", months("2020-01-01", "2022-12-01"), 3),
  ...madeUp("ch-long-10y", months("2021-01-01", "2022-12-01"), 1),
  ...curve("us-par", "2024-10-11", PAR_2024_10_11),
  ...curve("us-par", "2025-12-31", PAR_2025_12_31),
  ...[
    ["2022-06-01", -0.1],
    ["2022-06-12", 0],
    ["2022-06-30", 0],
  ].map(([date, value]) => ({ series: "jp-policy", date, value })),
];
const store = await storeWith(VALUES);
const server = await serve(store.folder);
afterAll(server.stop);
const bytesOf = async (path) => new Uint8Array(await (await fetch(server.address + path)).arrayBuffer());

test("the CSV has the tenors in order of term, and an empty cell for a gap", () => {
  expect(store.text("table?series=us-par-*&format=csv").split("\n")).toEqual([
    `date,${Object.keys(PAR_2025_12_31).map((tenor) => `us-par-${tenor}`)}`,
    "2024-10-11,4.97,,4.82,4.73,4.65,4.44,4.18,3.95,3.85,3.88,3.97,4.08,4.44,4.39",
    `2025-12-31,${Object.values(PAR_2025_12_31)}`,
    "",
  ]);
});

test.each([
  ["*-long-10y", "it-long-10y ch-long-10y"],
  ["DGS10, us-par-2y,US-PAR-10Y,", "us-par-10y us-par-2y"],
  ["us-par-30y,us-par-*0y", "us-par-30y us-par-10y us-par-20y"],
  ["DGS*MO", "us-par-1m us-par-3m us-par-6m"],
  ["us-par-1.*", "us-par-1.5m"],
])("%s is the columns %s", (series, ids) => {
  expect(store.get(`table?series=${series}`).columns).toEqual(["date", ...ids.split(" ")]);
});

test("each cell is what the stored values of its period give, with nothing from after the end", () => {
  const day = fc.integer({ min: 0, max: 1200 }).map((days) => addDays("2019-12-01", days));
  const prefixes = { daily: 10, monthly: 7, annual: 4 };
  const choices = [fc.constantFrom(...Object.keys(prefixes)), fc.constantFrom("mean", "last")];
  fc.assert(
    fc.property(day, day, ...choices, (one, other, frequency, aggregate) => {
      const [[from, to], periodOf] = [[one, other].sort(), (date) => date.slice(0, prefixes[frequency])];
      const within = VALUES.filter(
        ({ series, date }) => series.startsWith("jp-par") && date <= to && periodOf(date) >= periodOf(from),
      );
      const cell = (id, period) => {
        const values = within
          .filter(({ series, date }) => series === id && periodOf(date) === period)
          .map(({ value }) => value);
        if (values.length === 0) return null;
        return expect.closeTo(
          aggregate === "last" ? values.at(-1) : values.reduce((a, b) => a + b) / values.length,
          10,
        );
      };
      const periods = [...new Set(within.map(({ date }) => periodOf(date)))].sort();
      const path = `table?series=jp-par-*&from=${from}&to=${to}&frequency=${frequency}&aggregate=${aggregate}`;
      const { rows } = store.get(path);
      expect(rows).toEqual(
        periods.map((period) => [
          `${period}-01-01`.slice(0, 10),
          cell("jp-par-2y", period),
          cell("jp-par-10y", period),
        ]),
      );
      expect(store.text(`${path}&format=csv`).split("\n").slice(1, -1)).toEqual(rows.map((row) => row.join()));
    }),
    { numRuns: 40 },
  );
});

test("a monthly mean that reaches past the end is left out, and a cut one is named", () => {
  const { rows, series, warnings } = store.get(
    "table?series=jp-par-2y,it-long-10y&frequency=monthly&from=2021-05&to=2021-06-15",
  );
  expect(rows.map((row) => row.map((cell) => cell !== null))).toEqual([
    [true, true, true],
    [true, true, false],
  ]);
  expect(series[0]).toMatchObject({
    partial: ["2021-06-01"],
    value: "the month's mean",
    source: "Japan's Ministry of Finance",
  });
  expect(warnings).toEqual(["jp-par-2y for June 2021 rests on only part of the month."]);
});

test("a column with nothing in the range is kept, and named", () => {
  expect(store.get("table?series=*-long-10y&to=2020-01")).toMatchObject({
    rows: [["2020-01-01", expect.any(Number), null]],
    warningCodes: ["empty-columns"],
  });
});

test("a policy rate fills the other series' days, and adds only its changes", () => {
  const policy = (query) =>
    store
      .get(`table?series=jp-policy,jp-par-2y&from=2022-06-10&to=2022-06-13${query}`)
      .rows.map(([date, value]) => `${date.slice(8)} ${value}`);
  expect(policy("")).toEqual(["10 -0.1", "12 0", "13 0"]);
  expect(policy("&frequency=daily")).toEqual(["10 -0.1", "11 -0.1", "12 0", "13 0"]);
});

const MANY = Array.from({ length: 101 }, (_, at) => tenorSeries("us-zero", (at + 1) / 2));

test.each([
  ["series=jp-par-2y,it-long-10y", 400, "frequency", "Set frequency to monthly or annual"],
  ["series=it-long-10y&frequency=daily", 400, "frequency", "is monthly"],
  ["series=us-par-*,zz-*", 400, "series", '"zz-*" matches no series'],
  ["series=(*", 400, "series", "matches no series"],
  [`series=${MANY}`, 400, "series", "101 series, and a table takes at most 100"],
  ["series=,", 400, "series", "names no series"],
  ["from=2020", 400, "series", "required"],
  ["series=jp-par-2y&from=2022&to=2021", 400, "from", "comes after"],
  ["series=jp-par-2y,banana", 404, undefined, '"banana"'],
])("refusal %#", async (query, status, parameter, cause) => {
  const problem = await server.get(`/api/v1/table?${query}`);
  expect([problem.status, problem.parameter, problem.detail]).toEqual([
    status,
    parameter,
    expect.stringContaining(cause),
  ]);
});

describe("every way to the table", () => {
  const QUERY = "series=jp-par-10y,it-long-10y&from=2021-01&to=2021-09-15&frequency=monthly";
  const WORDS = "export --wide jp-par-10y it-long-10y --from 2021-01 --to 2021-09-15 --frequency monthly".split(" ");

  test("gives the same CSV", async () => {
    const csv = await server.page(`/api/v1/table?${QUERY}&format=csv`);
    expect(csv.split("\n")).toHaveLength(11);
    expect(await server.page(`/history/csv?${QUERY}`)).toBe(csv);
    expect(await riskfree(store.folder, WORDS)).toEqual({
      status: 0,
      stdout: csv,
      stderr: expect.stringContaining("only part"),
    });
  });

  test("gives the same workbook, with real dates and a sheet of sources", async () => {
    await riskfree(store.folder, [...WORDS, "--output", "table.xlsx"]);
    const files = [
      await bytesOf(`/api/v1/table?${QUERY}&format=xlsx`),
      await bytesOf(`/history/xlsx?${QUERY}`),
      readFileSync(join(store.folder, "table.xlsx")),
    ];
    const parts = files.map((file) =>
      Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)])),
    );
    for (const each of parts) expect(each["xl/worksheets/sheet1.xml"]).toBe(parts[0]["xl/worksheets/sheet1.xml"]);
    // 44197 is 1 January 2021 to a spreadsheet.
    expect(parts[0]["xl/worksheets/sheet1.xml"]).toMatch(/<c r="A2" s="\d+"><v>44197</);
    expect(parts[0]["xl/styles.xml"]).toContain("yyyy-mm-dd");
    expect(parts[0]["xl/workbook.xml"]).toMatch(/name="Table".*name="Sources"/);
    expect(parts[0]["xl/sharedStrings.xml"]).toMatch(
      /Ministry of Finance.*March 2021, August 2021, September 2021.*European Central Bank/,
    );
  });
});

test.each([
  ["export --wide", "Name the table's series"],
  ["export jp-par-2y --from 2021", "Add --wide"],
  ["export --wide jp-par-2y it-long-10y", "frequency"],
])("%s is wrong usage", async (line, cause) => {
  expect(await riskfree(store.folder, line.split(" "))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("the long export takes FRED's ids, patterns and differences too", async () => {
  const { stdout } = await riskfree(store.folder, ["export", "DGS10", "us-par-3*", "us-spread-5y-30y"]);
  expect(new Set(stdout.match(/^us-[^,]+/gm))).toEqual(
    new Set(["us-par-10y", "us-par-3m", "us-par-3y", "us-par-30y", "us-spread-5y-30y"]),
  );
});

test("a table of the starter's few days says so", async () => {
  expect((await storeWith([], { starter: true })).get("table?series=us-par-*").warningCodes).toEqual(["starter-only"]);
});
