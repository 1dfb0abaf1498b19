import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { isBusinessDay } from "@/lib/finance/calendars";
import { TREASURY } from "@/lib/finance/holidays";
import { range } from "@/lib/lists";
import { SOURCE_IDS } from "@/lib/publishers/list";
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
  standIn.asked("bis.org").length > 0 &&
  get("status").sources.every(({ id, syncing, lastSuccess }) => id === "bis" || (lastSuccess && !syncing));

const emptySetup = () => syncSetup({ variables: { RISKFREE_STARTER: "off", RISKFREE_TIMEOUT_MS: "600000" } });

test("kill -9 at random moments of a sync loses nothing, and leaves no lock", async () => {
  const setup = await emptySetup();
  const { standIn, folder, statusOf } = setup;
  const release = standIn.holdBack("bis.org");
  for (const [requests, delay] of fc.sample(fc.tuple(fc.integer({ min: 4, max: 24 }), fc.nat(30)), 4)) {
    standIn.log.length = 0;
    const { child, done } = start(folder, ["sync"], setup);
    await until(() => standIn.log.length >= requests + SOURCE_IDS.length || isAtRest(setup));
    await sleep(delay);
    child.kill("SIGKILL");
    expect((await done).status).toBeNull();
    expect(contents(folder).filter((line) => !ALLOWED.has(line))).toEqual([]);
    expect(JSON.stringify(setup.get("status"))).toContain("stopped before it finished");
  }
  release();
  expect((await riskfree(folder, ["sync"], setup)).status).toBe(0);
  expect(contents(folder)).toEqual(EXPECTED);
  expect(statusOf("treasury-par").error).toBeNull();
});

test("kill -9 at random moments of an import leaves all of the file or none", async () => {
  const values = madeUpHistory().filter(
    ({ series, date }) => series.startsWith("us-par") && isBusinessDay(date, TREASURY),
  );
  const file = join(newFolder(), "export.csv");
  writeFileSync(file, asExport(values));
  for (const delay of [0, ...fc.sample(fc.nat(500), 2)]) {
    const { folder } = await storeWith();
    const options = { env: { RISKFREE_STARTER: "off" } };
    const { child, done } = start(folder, ["import", file], options);
    // The lock is taken just before the writing begins.
    await until(() => existsSync(join(folder, "riskfree.lock")));
    await sleep(delay);
    child.kill("SIGKILL");
    await done;
    expect([0, values.length]).toContain(contents(folder).length);
    expect((await riskfree(folder, ["import", file], options)).status).toBe(0);
    expect(contents(folder)).toHaveLength(values.length);
  }
});

test("a second sync waits for the first, and a backup does not", async () => {
  const setup = await emptySetup();
  const { standIn, folder } = setup;
  const release = standIn.holdBack("bis.org");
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
