import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { blsFailure } from "@/tests/lib/publishers/bls/stand-in";
import { riskfree } from "@/tests/support/command";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { contents, storeWith } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

const { folder } = await storeWith(PUBLISHED_CURVES, { starter: true });
const run = (line, options = {}) => riskfree(folder, line.split(" "), options);
const NO_STARTER = { RISKFREE_STARTER: "off" };

test("piped, rate prints the number alone, and its warnings apart", async () => {
  expect(await run("rate 4.89 --date 2024-10-14")).toEqual({
    status: 0,
    stdout: "3.87835\n",
    stderr: expect.stringContaining("2024-10-11"),
  });
});

test("rate, calc and status print JSON", async () => {
  const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);
  expect(await json("rate 10y --market de")).toMatchObject({ value: 3.47, compounding: "annual" });
  expect(await json("calc convert rate=8 from=semiannual")).toMatchObject({ results: { annual: 8.16 } });
  expect((await json("status")).sources[0]).toMatchObject({ id: "treasury-par", lastSuccess: null, stale: true });
});

test("a list that is saved as CSV is marked so that Excel reads its names, and one that is piped is not", async () => {
  const [input, saved] = ["id,date,term\nZürich,2024-10-11,5y\n", join(newFolder(), "rates.csv")];
  const piped = await run("rate --file -", { input });
  await riskfree(folder, ["rate", "--file", "-", "--output", saved], { input });
  expect(piped.stdout).toMatch(/^id,.*\nZürich,/s);
  expect(readFileSync(saved, "utf8")).toBe(`\uFEFF${piped.stdout}`);
});

test("a list that cannot be saved says only that, and nothing of rows in a file that is not there", async () => {
  const words = ["rate", "--file", "-", "--output", join(newFolder(), "missing", "rates.csv")];
  const { status, stderr } = await riskfree(folder, words, { input: "id,date,term\nB,never,5y\n" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("Cannot write")]);
  expect(stderr).not.toContain("have no rate");
});

test("rate --file answers the good rows, keeps a formula as text, and exits 1 for the bad row", async () => {
  const { status, stdout } = await run("rate --file -", { input: "id,date,term\n=A1,2024-10-11,5y\nB,never,5y\n" });
  expect([status, ...stdout.split("\n").slice(1, 3)]).toEqual([
    1,
    expect.stringMatching(/^'=A1,2024-10-11,5y,3.88,2024-10-11,/),
    expect.stringContaining("is not a date"),
  ]);
});

test.concurrent.each([
  ["rate banana", 2, "banana"],
  ["rate", 2, "--file"],
  ["rate 1y --kind odd", 2, "odd"],
  ["rate 1y --dat 2024-01-01", 2, "--dat"],
  ["calc mortgage", 2, "mortgage"],
  ["calc bill day=3", 2, "day"],
  ["sync fred", 2, "fred"],
  ["serve --port http", 2, "not a port"],
  ["rate 1y --date 2015-01-05", 1, "nearest earlier one"],
  ["import nothing.csv", 1, "no such file"],
  ["export us-par-11y", 1, "us-par-11y"],
  ["sync ons", 1, "could not be reached"],
])("%s exits %i and names %s", async (line, status, cause) => {
  const outcome = await run(line);
  expect(outcome).toEqual({ status, stdout: "", stderr: expect.stringContaining(cause) });
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
});

test("a wrong setting is named", async () => {
  expect(await run("status", { env: { RISKFREE_SOURCES: "fred" } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("RISKFREE_SOURCES"),
  });
});

describe("sync", () => {
  test("RISKFREE_SOURCES limits the sources", async () => {
    const setup = await syncSetup({ variables: { RISKFREE_SOURCES: "ons,boj" } });
    const { status, stderr } = await riskfree(setup.folder, ["sync"], setup);
    expect([status, stderr.match(/^\w+(?=: \d+ new)/gm).sort()]).toEqual([0, ["boj", "ons"]]);
  });

  test("BLS's key is sent, and appears nowhere else even when BLS echoes it", async () => {
    const key = "0123456789abcdef0123456789abcdef";
    const setup = await syncSetup({ variables: { BLS_API_KEY: key } });
    setup.standIn.edit = () => blsFailure(`The key:${key} is invalid.`);
    const { stderr } = await riskfree(setup.folder, ["sync", "bls-cpi"], setup);
    expect(setup.standIn.log.map(({ json }) => json.registrationkey)).toEqual([key]);
    expect(stderr).toContain("does not accept the key");
    const files = readdirSync(setup.folder).map((name) => readFileSync(join(setup.folder, name), "latin1"));
    expect([stderr, ...files].some((text) => text.includes(key))).toBe(false);
  });
});

describe("export, import and backup", () => {
  test("an export, imported into an empty store, gives the same observations", async () => {
    const other = newFolder();
    const { status } = await riskfree(other, ["import", "-"], { input: (await run("export")).stdout, env: NO_STARTER });
    expect(status).toBe(0);
    expect(contents(other)).toEqual(contents(folder));
  });

  test("a refused file does not stop the next, and a dry run creates no store", async () => {
    const other = newFolder();
    writeFileSync(join(other, "bad.csv"), "a,b\n1,2\n");
    writeFileSync(join(other, "good.csv"), "DATE,DGS10\n2024-03-13,4.19\n");
    expect(await riskfree(other, ["import", "--dry-run", "bad.csv", "good.csv"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("good.csv: 1 added"),
      stderr: expect.stringContaining("This was a dry run"),
    });
    expect(existsSync(join(other, "riskfree.db"))).toBe(false);
  });

  test("a backup restores, and is never overwritten", async () => {
    const restored = newFolder();
    expect((await run("backup copy.db")).status).toBe(0);
    copyFileSync(join(folder, "copy.db"), join(restored, "riskfree.db"));
    expect((await riskfree(restored, ["export"])).stdout).toBe((await run("export")).stdout);
    expect(await run("backup copy.db")).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
  });
});

test("an import whose dates read both ways names the flag that decides them", async () => {
  const { status, stderr } = await riskfree(newFolder(), ["import", "-"], { input: "DATE,DGS10\n03/04/2024,4.2\n" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/could be .* Say which with --date-order dmy or/)]);
});
