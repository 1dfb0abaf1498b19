// npm run bench [-- PART...]. The method and the current figures are in docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSettings } from "@/lib/settings/environment";
import { browserWeight } from "./browser";
import { commandTime, firstSync, latencyDuringSync } from "./commands";
import { bootstrapTime } from "./curves";
import { keystrokes } from "./keystrokes";
import { lighthouse } from "./lighthouse";
import { lists } from "./lists";
import { registers } from "./registers";
import { memoryUnderLoad } from "./memory";
import { stalls } from "./stalls";
import { alteredCopy } from "./stores";
import { tableTime } from "./table";
import { describe, type Figure, isMet } from "./targets";
import { largeStore, throughput, zeroHistoryTime } from "./throughput";
import { workbooks } from "./workbooks";
import type { Workspace } from "./workspace";

const PARTS: Record<string, (workspace: Workspace) => Figure[] | Promise<Figure[]>> = {
  bootstrap: bootstrapTime,
  command: commandTime,
  history: zeroHistoryTime,
  table: tableTime,
  throughput,
  large: largeStore,
  syncing: latencyDuringSync,
  browser: browserWeight,
  lighthouse,
  keystrokes,
  lists,
  registers,
  workbooks,
  stalls,
  memory: memoryUnderLoad,
};

function report(figures: readonly Figure[]): void {
  for (const figure of figures) console.log(describe(figure));
  if (!figures.every(isMet)) process.exitCode = 1;
}

const requested = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const scratch = mkdtempSync(join(tmpdir(), "riskfree-bench-"));
const workspace: Workspace = { scratch, store: join(scratch, "synced"), canSync: Boolean(process.env.RISKFREE_MIRROR) };

try {
  if (workspace.canSync) report(await firstSync(workspace));
  else {
    console.log("RISKFREE_MIRROR is not set, so a copy of your store is measured, and no sync is.");
    alteredCopy(readSettings().dataFolder, workspace.store);
  }
  for (const name of requested) {
    const part = PARTS[name];
    if (!part) throw new Error(`There is no part "${name}". Use ${Object.keys(PARTS).join(", ")}.`);
    report(await part(workspace));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
