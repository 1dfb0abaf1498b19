import { execFileSync } from "node:child_process";
import { copyFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { range } from "@/lib/core/arrays";
import { storeFile } from "@/lib/store/connection";
import { onFullDisk, riskfree, serve } from "@/tests/support/command";
import { curve } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { storeWith, write } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

const until = (holds) => vi.waitUntil(holds, { timeout: 60_000, interval: 20 });

function processes() {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" }).trim().split("\n");
  return lines
    .map((line) => line.trim().split(/\s+/))
    .flatMap(([pid, parent, state]) => (state.startsWith("Z") ? [] : { pid: Number(pid), parent: Number(parent) }));
}
const childrenOf = ({ child }) => processes().flatMap(({ pid, parent }) => (parent === child.pid ? pid : []));

async function syncingServer(sources, options = {}) {
  const setup = await syncSetup({ starter: true, variables: { RISKFREE_SOURCES: sources, ...options.variables } });
  options.before?.(setup.standIn);
  const server = await serve(setup.folder, { env: setup.env, sync: true, launcher: options.launcher });
  onTestFinished(server.stop);
  const statusOf = async (source) => (await server.get("/api/v1/status")).sources.find(({ id }) => id === source);
  return { ...setup, server, statusOf };
}

// Windows has no ps or ulimit, cannot replace an open file, and ends a process's children itself.
describe.skipIf(process.platform === "win32")("the server", () => {
  test("shows a sync that ran out of disk, and plans another", async () => {
    const { server, statusOf, folder } = await syncingServer("treasury-par", { launcher: onFullDisk(600) });
    const status = await until(async () => ((await statusOf("treasury-par")).error ? statusOf("treasury-par") : false));
    expect(status).toMatchObject({ syncing: false, error: expect.stringContaining("data folder is full or failing") });
    expect(Date.parse(status.nextRun) - Date.parse(status.lastFailure)).toBeLessThan(11_000);
    const page = await server.page("/status");
    expect([page.includes("is full or failing"), page.includes(folder)]).toEqual([true, false]);
  });

  test("shows a sync that was killed, and tries it again", async () => {
    let release;
    const { server, standIn, statusOf } = await syncingServer("ons", {
      before: (publisher) => (release = publisher.holdBack("ons")),
      variables: { RISKFREE_TIMEOUT_MS: "4000" },
    });
    await until(() => standIn.log.length > 0);
    process.kill(childrenOf(server)[0], "SIGKILL");
    await until(async () => (await statusOf("ons")).error?.includes("killed by SIGKILL"));
    release();
    await until(async () => (await statusOf("ons")).lastSuccess);
    expect((await statusOf("ons")).error).toBeNull();
    await until(() => childrenOf(server).length === 0);
  });

  test("tries a failed source again while a slow one is still syncing", async () => {
    const { statusOf } = await syncingServer("ons,bis", {
      before(publisher) {
        publisher.faults = [{ source: "ons", kind: "404", times: 1 }];
        publisher.holdBack("bis.org");
      },
      variables: { RISKFREE_TIMEOUT_MS: "6000" },
    });
    await until(async () => (await statusOf("ons")).lastSuccess);
    expect([(await statusOf("ons")).lastFailure, (await statusOf("bis")).syncing]).toEqual([expect.any(String), true]);
  });

  test("leaves no process behind when it is killed", async () => {
    const { server, standIn } = await syncingServer("bis", {
      before: (publisher) => publisher.holdBack("bis.org"),
      variables: { RISKFREE_TIMEOUT_MS: "600000" },
    });
    const body = ["date,term", ...range(1, 100_000).map((row) => `2026-10-19,${1 + row / 10_000}y`)].join("\n");
    fetch(`${server.address}/rate/list?format=xlsx&method=monotone-convex`, { method: "POST", body }).catch(() => {});
    await until(() => standIn.log.length > 0 && childrenOf(server).length === 2);
    const children = childrenOf(server);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    server.child.kill("SIGKILL");
    // Left alone, the list takes several times as long.
    await vi.waitUntil(() => !processes().some(({ pid }) => children.includes(pid)), { timeout: 4000, interval: 50 });
  });

  test.each([
    ["moved", renameSync],
    ["copied", copyFileSync],
  ])("stops with a message when a backup is %s over its store, and the backup is intact", async (_how, restore) => {
    const { folder, reader } = await storeWith(curve("us-par", "2024-10-11", { "10y": 4.08 }));
    reader.close();
    const backup = join(newFolder(), "backup.db");
    await riskfree(folder, ["backup", backup]);
    const server = await serve(folder);
    onTestFinished(server.stop);
    await write(folder, curve("us-par", "2024-10-15", { "10y": 4.03 }));
    expect((await server.get("/api/v1/rate?term=10y")).value).toBe(4.03);

    restore(backup, storeFile(folder));
    for (const path of ["/api/v1/rate?term=10y", "/"])
      expect(
        await fetch(server.address + path).then(
          ({ status }) => status,
          () => 503,
        ),
      ).toBe(503);
    expect(await server.done).toMatchObject({ status: 1, stderr: expect.stringContaining("was replaced") });
    expect((await riskfree(folder, ["rate", "10y"])).stdout).toContain("4.08");
  });
});
