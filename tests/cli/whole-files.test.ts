import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { connect, storeFile } from "@/lib/store/connection";
import { AS_PLAIN_USER, onFullDisk, riskfree, start } from "@/tests/support/command";
import { madeUpHistory } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { contents, storeWith } from "@/tests/support/stores";

const { folder } = await storeWith(madeUpHistory(), { starter: true });
const STORED = contents(folder);
writeFileSync(join(folder, "list.csv"), `date,term\n${"2020-06-01,7y\n".repeat(3000)}`);

/** As it lies on a disk when no program has it open. */
function storeAtRest() {
  const [copy, connection] = [newFolder(), connect(storeFile(folder))];
  connection.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  copyFileSync(storeFile(folder), storeFile(copy));
  return copy;
}

test("a store file of no bytes is no store to back up, and stays as it is", async () => {
  const empty = newFolder();
  writeFileSync(storeFile(empty), "");
  expect(await riskfree(empty, ["backup", "copy.db"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is empty"),
  });
  expect([readdirSync(empty), readFileSync(storeFile(empty)).length]).toEqual([["riskfree.db"], 0]);
});

describe.skipIf(process.platform === "win32")("with permissions, limits and signals", () => {
  test.each([
    ["folder", (source) => source],
    ["file", storeFile],
  ])("a store whose %s is read-only is backed up, and nothing is left beside it", async (_, pathOf) => {
    const [source, target] = [storeAtRest(), newFolder()];
    chmodSync(pathOf(source), 0o555);
    onTestFinished(() => chmodSync(pathOf(source), 0o755));
    expect((await riskfree(source, ["backup", storeFile(target)], { launcher: AS_PLAIN_USER })).status).toBe(0);
    expect([contents(target), readdirSync(source)]).toEqual([STORED, ["riskfree.db"]]);
  });

  test.each(["backup", "rate --file list.csv --output"])("%s leaves nothing on a disk that fills", async (words) => {
    const target = newFolder();
    const run = await riskfree(folder, [...words.split(" "), join(target, "out")], { launcher: onFullDisk(100) });
    expect([run.status, run.stderr, readdirSync(target)]).toEqual([1, expect.stringMatching(/free some space/), []]);
  });

  /** The signal comes as soon as the first file appears, which is when the copying begins. */
  async function backupStoppedBy(signal) {
    const target = newFolder();
    const { child, done } = start(folder, ["backup", storeFile(target)]);
    const watcher = watch(target, () => (watcher.close(), child.kill(signal)));
    await done;
    return target;
  }

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("a backup that meets %s leaves a whole copy alone", async (signal) => {
    const target = await backupStoppedBy(signal);
    expect([readdirSync(target), contents(target)]).toEqual([["riskfree.db"], STORED]);
  });

  test("what kill -9 leaves has not the file's name, and the next command that writes there removes it", async () => {
    let target;
    do target = await backupStoppedBy("SIGKILL");
    while (existsSync(storeFile(target)));
    expect(readdirSync(target)).not.toEqual([]);
    expect((await riskfree(folder, ["calc", "bill", "--output", join(target, "bill.xlsx")])).status).toBe(0);
    expect(readdirSync(target)).toEqual(["bill.xlsx"]);
  });
});
