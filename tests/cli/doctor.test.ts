import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkNode } from "@/jobs/doctor/check-installation";
import { SOURCE_IDS } from "@/lib/publishers/registry";
import { storeFile } from "@/lib/store/connection";
import { blsFailure } from "@/tests/lib/publishers/bls/stand-in";
import { riskfree } from "@/tests/support/command";
import { newFolder } from "@/tests/support/scratch";
import { contents } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

/** The doctor reads this machine's clock, so the stand-in's newest figures are moved to its year. */
async function currentSetup(variables = {}) {
  const setup = await syncSetup({ variables });
  const lastYear = String(new Date().getFullYear() - 1);
  const moved = ({ date, ...figure }) =>
    date < "1990"
      ? [{ ...figure, date }]
      : date.startsWith("2025")
        ? [{ ...figure, date: lastYear + date.slice(4) }]
        : [];
  setup.standIn.figures = setup.standIn.figures.flatMap(moved);
  return { ...setup, lastYear };
}

test("it prints a line for each check and source, and stores nothing", async () => {
  const setup = await currentSetup();
  const { status, stdout } = await riskfree(setup.folder, ["doctor"], setup);
  const lines = stdout.trim().split("\n");
  expect([status, ...lines.map((line) => line.split(/ {2,}/).slice(0, 2).join(" "))]).toEqual([
    0,
    ...["Node", "Data folder", "Store", ...SOURCE_IDS].map((subject) => `ok ${subject}`),
  ]);
  expect(lines[3]).toMatch(new RegExp(`\\d s +newest ${setup.lastYear}-12-21`));
  expect(contents(setup.folder)).toEqual([]);
});

test("a failure gets its cause, what to try and status 1, and --save keeps the reply without the key", async () => {
  const key = "0123456789abcdef0123456789abcdef";
  const setup = await currentSetup({ BLS_API_KEY: key });
  setup.standIn.faults = [{ match: "/EST/", kind: "500" }];
  setup.standIn.edit = (body, url) => (url.includes("bls") ? blsFailure(`The key:${key} is invalid.`) : body);
  const { status, stdout } = await riskfree(setup.folder, ["doctor", "ecb", "bls-cpi", "ons", "--save", "a/b"], setup);
  expect([status, ...stdout.trim().split("\n").slice(3)]).toEqual([
    1,
    expect.stringMatching(/^FAIL +bls-cpi .*does not accept the key/),
    expect.stringMatching(/^FAIL +ecb .*HTTP 500.*EST.*Try again later/),
    expect.stringMatching(/^ok +ons /),
  ]);
  const saved = join(setup.folder, "a/b");
  expect(readdirSync(saved)).toEqual(["bls-cpi.api.reply", "bls-cpi.api.txt", "ecb.EST.reply", "ecb.EST.txt"]);
  expect(readFileSync(join(saved, "bls-cpi.api.reply"), "utf8")).toContain("The key:[key] is invalid");
});

test("it creates no store, and names a damaged one and a folder that is a file", async () => {
  const { env } = await currentSetup();
  const folder = newFolder();
  expect((await riskfree(folder, ["doctor", "ons"], { env })).status).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
  writeFileSync(storeFile(folder), "x".repeat(5000));
  for (const [RISKFREE_DATA, line] of [
    [folder, /FAIL +Store .*is damaged/],
    [storeFile(folder), /FAIL +Data folder +Cannot write/],
  ]) {
    expect(await riskfree(folder, ["doctor", "ons"], { env: { ...env, RISKFREE_DATA } })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(line),
    });
  }
});

test.each([
  ["18.20.4", false],
  ["20.18.3", false],
  ["20.19.0", true],
  ["22.1.0", true],
])("Node %s passes: %s", (version, ok) => {
  expect(checkNode(version).ok).toBe(ok);
});
