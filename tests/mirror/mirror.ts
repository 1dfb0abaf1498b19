// These checks run against a program that replays the publishers' real files. They are set up by:
//   MIRROR_SCRIPT     the program, which prints its address and takes POST /_control
//   PUBLISHER_FILES   a folder of the publishers' downloads
//   ANSWERS           a folder with zero-curve.csv and decades.csv
//   EVERY_FAULT       optional: try all kinds of fault, which takes two more minutes
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { riskfree } from "@/tests/support/command";
import { newFolder } from "@/tests/support/scratch";

export async function startMirror() {
  const child = spawn(process.execPath, [process.env.MIRROR_SCRIPT, "--port", "0"]);
  const [address] = /http:\S+/.exec(await once(child.stdout, "data"));
  // A test may block for longer than the mirror keeps a connection.
  const headers = { connection: "close" };
  return {
    address,
    control: (settings) => fetch(`${address}/_control`, { method: "POST", headers, body: JSON.stringify(settings) }),
    log: async () => (await fetch(`${address}/_log`, { headers })).text(),
    sync: (folder, ...words) =>
      riskfree(folder, ["sync", ...words], { env: { RISKFREE_MIRROR: address, RISKFREE_TIMEOUT_MS: "10000" } }),
    stop: () => void child.kill(),
  };
}

/** Vitest's global setup: one first sync serves every file of checks. */
export async function setup() {
  const [mirror, folder] = [await startMirror(), newFolder()];
  const { status, stderr } = await mirror.sync(folder).finally(mirror.stop);
  if (status !== 0) throw new Error(stderr);
  process.env.TEST_SYNCED_FOLDER = folder;
}

/** A copy of the data folder as the first sync left it. */
export function syncedFolder() {
  const folder = newFolder();
  cpSync(process.env.TEST_SYNCED_FOLDER, folder, { recursive: true });
  return folder;
}

export function answers(name) {
  const text = readFileSync(join(process.env.ANSWERS, name), "utf8");
  return Papa.parse(text, { header: true, skipEmptyLines: true, dynamicTyping: (column) => column !== "date" }).data;
}
