import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { isBusinessDay } from "@/lib/finance/calendars";
import { TREASURY } from "@/lib/finance/holidays";
import { range } from "@/lib/core/arrays";
import { connect, storeFile } from "@/lib/store/connection";
import { riskfree, serve, start } from "@/tests/support/command";
import { asExport, madeUpHistory } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { contents, storeWith } from "@/tests/support/stores";
import { syncSetup, undisturbedContents } from "@/tests/support/syncs";

const until = (holds) => vi.waitUntil(holds, { timeout: 120_000, interval: 2 });

const EXPECTED = await undisturbedContents();
const ALLOWED = new Set(EXPECTED);

/** Only the source that is held back has yet to finish. */
const isAtRest = ({ standIn, get }) =>
  standIn.asked("WS_LONG_CPI").length > 0 &&
  get("status").sources.every(({ id, syncing, lastSuccess }) => id === "bis" || (lastSuccess && !syncing));

const emptySetup = () => syncSetup({ variables: { RISKFREE_STARTER: "off", RISKFREE_TIMEOUT_MS: "600000" } });

const SPILLED_BYTES = 20_000_000;

/**
 * Kills the command while it writes this observation. A trigger makes SQLite spill the open transaction into the
 * write-ahead log, by which the test knows the moment, and then never returns.
 */
async function killWhileWriting(line, folder, words, options) {
  const [series, date] = line.split(" ");
  const connection = connect(storeFile(folder));
  connection.exec(`
    CREATE TABLE ballast (bytes);
    CREATE TRIGGER stall AFTER INSERT ON Observation WHEN NEW.series = '${series}' AND NEW.date = '${date}' BEGIN
      INSERT INTO ballast VALUES (randomblob(${2 * SPILLED_BYTES}));
      SELECT count(*) FROM (WITH RECURSIVE ever(n) AS (SELECT 1 UNION ALL SELECT n FROM ever) SELECT n FROM ever);
    END;
    PRAGMA wal_checkpoint(TRUNCATE)`);
  const { child, done } = start(folder, words, options);
  onTestFinished(() => void child.kill("SIGKILL"));
  await until(() => statSync(`${storeFile(folder)}-wal`).size > SPILLED_BYTES);
  expect(() => connect(storeFile(folder), 0).exec("BEGIN IMMEDIATE")).toThrow("locked");
  child.kill("SIGKILL");
  expect((await done).status).toBeNull();
  connection.exec("DROP TRIGGER stall; DROP TABLE ballast");
  connection.close();
}

test("kill -9 inside a sync's writes loses nothing, and leaves no lock", async () => {
  const setup = await emptySetup();
  const { folder, statusOf } = setup;
  let held = [];
  for (const pick of fc.sample(fc.nat(), 3)) {
    const stored = new Set(held);
    const missing = EXPECTED.filter((line) => !stored.has(line));
    // The newest come first, so this leaves the later rounds something to write.
    const line = missing.toSorted((a, b) => b.split(" ")[1].localeCompare(a.split(" ")[1]))[
      pick % (missing.length >> 2)
    ];
    await killWhileWriting(line, folder, ["sync"], setup);
    held = contents(folder);
    expect(held.filter((each) => each === line || !ALLOWED.has(each))).toEqual([]);
    expect(held.filter((each) => stored.has(each))).toHaveLength(stored.size);
    expect(JSON.stringify(setup.get("status"))).toContain("stopped before it finished");
  }
  expect((await riskfree(folder, ["sync"], setup)).status).toBe(0);
  expect(contents(folder)).toEqual(EXPECTED);
  expect(statusOf("treasury-par").error).toBeNull();
});

test("kill -9 at the last value of an import leaves none of the file", async () => {
  const values = madeUpHistory().filter(
    ({ series, date }) => series.startsWith("us-par") && isBusinessDay(date, TREASURY),
  );
  const { folder } = await storeWith();
  writeFileSync(join(folder, "export.csv"), asExport(values));
  const [words, options] = [["import", "export.csv"], { env: { RISKFREE_STARTER: "off" } }];
  const { series, date } = values.at(-1);
  await killWhileWriting(`${series} ${date}`, folder, words, options);
  expect(contents(folder)).toEqual([]);
  expect((await riskfree(folder, words, options)).status).toBe(0);
  expect(contents(folder)).toHaveLength(values.length);
});

test("a second sync waits for the first, and a backup does not", async () => {
  const setup = await emptySetup();
  const { standIn, folder } = setup;
  const release = standIn.holdBack("WS_LONG_CPI");
  const first = riskfree(folder, ["sync"], setup);
  await until(() => isAtRest(setup));

  const copy = newFolder();
  expect((await riskfree(folder, ["backup", join(copy, "riskfree.db")])).status).toBe(0);
  expect(contents(copy)).toContain("us-par-10y 2026-10-20 6.21");

  const second = start(folder, ["sync"], setup);
  await new Promise((resolve) => second.child.stderr.once("data", resolve));
  expect(standIn.asked("value=1995")).toHaveLength(1);
  release();
  expect(await Promise.all([first, second.done])).toMatchObject([
    { status: 0 },
    { status: 0, stderr: expect.stringContaining("Waiting for it to finish") },
  ]);
  expect(standIn.asked("value=1995")).toHaveLength(1);
  expect(contents(folder)).toEqual(EXPECTED);
});

test("no request fails while the server's own first sync runs", async () => {
  const setup = await syncSetup({ starter: true });
  const server = await serve(setup.folder, { ...setup, sync: true });
  onTestFinished(server.stop);
  const paths = ["/", "/history", "/decades", "/world", "/calculators/risk-free", "/api/v1/rate?term=7y"];
  const statuses = new Set();
  await Promise.all(
    range(0, 2).map(async (turn) => {
      while (!setup.get("status").sources.every(({ lastSuccess }) => lastSuccess)) {
        const response = await fetch(server.address + paths[turn++ % paths.length]);
        statuses.add(response.status);
        await response.text();
      }
    }),
  );
  expect([...statuses]).toEqual([200]);
  expect(setup.standIn.asked("value=1995")).toHaveLength(1);
  expect((await server.get("/api/v1/status")).sources[0].nextRun).toMatch(/:15:00/);
});

// Windows has no signal that one process can send for another to handle.
test.skipIf(process.platform === "win32")("SIGTERM stops the server and its sync", async () => {
  const setup = await emptySetup();
  setup.standIn.holdBack("value=1995");
  const server = await serve(setup.folder, { ...setup, sync: true });
  await until(() => setup.standIn.asked("value=1995").length > 0);
  expect((await server.stop()).status).toBe(0);
  expect(setup.statusOf("treasury-par")).toMatchObject({ syncing: false, latestDate: "2026-10-20" });
});
