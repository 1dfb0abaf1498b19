import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { connect, storeFile } from "@/lib/store/connection";
import { AS_PLAIN_USER, onFullDisk, riskfree } from "@/tests/support/command";
import { asExport, madeUpHistory } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { contents } from "@/tests/support/stores";

const SERVE = ["serve", "--no-sync", "--port", "0"];

async function starterStore() {
  const folder = newFolder();
  await riskfree(folder, ["status"]);
  return folder;
}

function runSql(folder, sql) {
  const connection = connect(storeFile(folder));
  connection.exec(`${sql}; PRAGMA wal_checkpoint(TRUNCATE)`);
  connection.close();
}

async function expectOneSentence(folder, words, cause, options = {}) {
  const before = readFileSync(storeFile(folder));
  const { status, stderr } = await riskfree(folder, words, options);
  expect([status, ...stderr.trim().split("\n")]).toEqual([1, expect.stringContaining(cause)]);
  expect(readFileSync(storeFile(folder)).equals(before)).toBe(true);
}

test.each([
  ["overwritten", (bytes) => bytes.fill("x")],
  ["cut short", (bytes) => bytes.subarray(0, bytes.length / 2)],
  ["damaged in the middle", (bytes) => bytes.fill(0xff, 20 * 4096, 24 * 4096)],
])("a store that is %s", async (_, damage) => {
  const folder = await starterStore();
  runSql(folder, "SELECT 1");
  writeFileSync(storeFile(folder), damage(readFileSync(storeFile(folder))));
  for (const words of [SERVE, ["sync"], ["backup", "copy.db"]]) await expectOneSentence(folder, words, "is damaged");
});

test("another program's database", async () => {
  const folder = newFolder();
  runSql(folder, "CREATE TABLE recipes (name)");
  await expectOneSentence(folder, SERVE, "not a riskfree store");
});

test("a store from a newer version", async () => {
  const folder = await starterStore();
  runSql(folder, "PRAGMA user_version = 999");
  for (const words of [SERVE, ["rate", "10y"]]) await expectOneSentence(folder, words, "newer version");
});

test("a port in use", async () => {
  const other = createServer();
  await once(other.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void other.close());
  const folder = await starterStore();
  runSql(folder, "SELECT 1");
  await expectOneSentence(folder, ["serve", "--no-sync"], "already in use", { env: { PORT: other.address().port } });
});

test.skipIf(process.platform === "win32")("a read-only folder", async () => {
  const folder = await starterStore();
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  await expectOneSentence(folder, SERVE, "Cannot write to", { launcher: AS_PLAIN_USER });
});

test.skipIf(process.platform === "win32")("a disk that fills during an import", async () => {
  const folder = await starterStore();
  runSql(folder, "SELECT 1");
  const before = contents(folder);
  writeFileSync(join(folder, "in.csv"), asExport(madeUpHistory()));
  await expectOneSentence(folder, ["import", "in.csv"], "is full", { launcher: onFullDisk(500) });
  expect(contents(folder)).toEqual(before);
  expect((await riskfree(folder, ["import", "in.csv"])).status).toBe(0);
});

test("on Windows, a SQLite that will not load is put down to the Visual C++ runtime", async () => {
  const folder = newFolder();
  const failing = `process.dlopen = () => {
    Object.defineProperty(process, "platform", { value: "win32" });
    throw Object.assign(new Error("The specified module could not be found."), { code: "ERR_DLOPEN_FAILED" });
  }`;
  writeFileSync(join(folder, "no-runtime.cjs"), failing);
  const env = { NODE_OPTIONS: "--require ./no-runtime.cjs" };
  for (const words of [["load-sqlite"], SERVE, ["sync"], ["doctor"], ["rate", "10y"]])
    expect(await riskfree(folder, words, { env })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^SQLite could not be loaded.*Visual C\+\+/),
    });
});
