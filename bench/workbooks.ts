import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { range } from "@/lib/core/arrays";
import type { SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { damaged } from "./damage";
import { random } from "./load";
import { COMMAND, environment, PRINT_PEAK_KB } from "./processes";
import type { Figure } from "./targets";
import type { Workspace } from "./workspace";

const MAX_MB = 300;
const [HEAP_CAP_MB, TIME_CAP_MS] = [200, 120_000];
const DAMAGED_FILES = 2000;
/** Linux starts a child's peak at its parent's size, so a small process stands between. */
const LAUNCH = `process.exit(child_process.spawnSync(process.execPath, process.argv.slice(1), { stdio: "inherit", timeout: ${TIME_CAP_MS} }).status ?? 2)`;

/** A refusal is an answer too. A crash or a cap leaves out the last words, and counts as a miss. */
function peakOf(name: string, args: readonly string[], finalMessage: string, { store }: Workspace): Figure {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["-e", LAUNCH, "--", `--max-old-space-size=${HEAP_CAP_MB}`, "--import", PRINT_PEAK_KB, COMMAND, ...args],
    { env: environment(store), maxBuffer: Infinity, encoding: "utf8" },
  );
  const hasEnded = status === 0 || (status === 1 && stderr.includes(finalMessage));
  const value = hasEnded ? Number(stdout.trimEnd().split("\n").at(-1)) / 1000 : Infinity;
  const detail = `${((performance.now() - start) / 1000).toFixed(1)} s, exit status ${status}`;
  return { name, value, unit: "MB", max: MAX_MB, detail };
}

function leases(count: number): SheetPlan {
  const rows = range(1, count).map(() => ["Depot", { day: "2024-03-15" }, 5]);
  return { name: "Leases", rows: [["Lease", "Start", "Term (years)"], ...rows] };
}

async function edited(sheets: readonly SheetPlan[], edit: (xml: string) => string): Promise<Uint8Array> {
  const parts = Object.entries(unzipSync(await writeWorkbook(sheets)));
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(edit(strFromU8(xml)))])));
}

/** Small files that a careless reader would take gigabytes for. */
async function sparseAndRepetitive(): Promise<Record<string, Uint8Array>> {
  const withStrayCell = (xml: string): string => xml.replace("</row>", '<c r="XFD1"><v>1</v></c></row>');
  const sheets = range(1, 41).map((at) => ({ ...leases(2000), name: `Sheet ${at}` }));
  return {
    "A stray cell in column XFD": await edited([leases(2000)], withStrayCell),
    "41 such sheets": await edited(sheets, withStrayCell),
    "One string of 100 million characters": await edited([leases(1)], (xml) => xml.replace("Depot", "x".repeat(1e8))),
    "A long string in 20,000 cells": await edited([leases(20_000)], (xml) => xml.replace("Depot", "x".repeat(32_000))),
    "A long string just within the limit": await edited([leases(460)], (xml) =>
      xml.replace("Depot", "語".repeat(32_000)),
    ),
  };
}

export async function workbooks(workspace: Workspace): Promise<Figure[]> {
  function saved(name: string, bytes: Uint8Array): string {
    writeFileSync(join(workspace.scratch, name), bytes);
    return join(workspace.scratch, name);
  }
  const figures = Object.entries(await sparseAndRepetitive()).map(([name, bytes]) =>
    peakOf(name, ["rate", "--file", saved("list.xlsx", bytes), "--sheet", "1"], "over the limit", workspace),
  );
  const rows = [["DATE", "DGS10"], ...range(14, 18).map((day) => [{ day: `2024-10-${day}` }, { percent: 4.08 }])];
  const sound = await writeWorkbook([{ name: "Yields", rows }]);
  const roll = (sides: number): number => Math.floor(random() * sides);
  const files = range(1, DAMAGED_FILES).map((at) => saved(`${at}.xlsx`, damaged(sound, roll)));
  return [
    ...figures,
    peakOf(`${DAMAGED_FILES} damaged workbooks in one import`, ["import", "--dry-run", ...files], "dry run", workspace),
  ];
}
