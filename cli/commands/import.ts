import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { importFile, type ImportOptions, type ImportReport, MAX_IMPORT_BYTES } from "@/jobs/import/import-file";
import { sum } from "@/lib/core/arrays";
import { Refusal } from "@/lib/core/refusal";
import { readSettings } from "@/lib/settings/environment";
import { storeFile } from "@/lib/store/connection";
import type { Reader } from "@/lib/store/reader";
import { formatList, formatNumber } from "@/lib/text/format";
import { flagAdvice } from "../flags";
import { EXIT, print, say, sayWaiting } from "../output";
import { collectGarbageSooner } from "../process-limits";
import { readUserBytes } from "../read-file";
import { withStore } from "../with-store";

const MAX_LISTED = 5;

function counted(count: number): string {
  return formatNumber(count, 0);
}

function describe(
  path: string,
  { kind, series, first, last, added, confirmed, changed, skipped, warnings }: ImportReport,
): string {
  const others = series.length > MAX_LISTED ? [`${series.length - MAX_LISTED} more`] : [];
  const totals = `${counted(added)} added, ${counted(changed.length)} changed, ${counted(sum(skipped.map(({ count }) => count)))} skipped`;
  return [
    `${path}: ${totals}${confirmed > 0 ? `, ${counted(confirmed)} bundled figures confirmed` : ""}`,
    `${kind}, ${first} to ${last}: ${formatList([...series.slice(0, MAX_LISTED), ...others])}`,
    ...changed
      .slice(0, MAX_LISTED)
      .map(({ series: id, date, from, value }) => `Changed ${id} on ${date} from ${from} to ${value}`),
    ...(changed.length > MAX_LISTED ? [`Changed ${counted(changed.length - MAX_LISTED)} more`] : []),
    ...skipped.map(({ reason, count }) => `Skipped ${counted(count)}: ${reason}`),
    ...warnings,
  ].join("\n  ");
}

async function importEach(
  paths: readonly string[],
  store: { folder: string; reader: Reader },
  options: ImportOptions,
): Promise<void> {
  for (const path of paths) {
    try {
      const file = { name: basename(path), bytes: await readUserBytes(path, MAX_IMPORT_BYTES) };
      print(describe(path, await importFile(store, file, { ...options, onWait: sayWaiting })));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const advice = error.code === "ambiguous-date-order" ? ` ${flagAdvice("dateOrder")}` : "";
      say(`${path} was not imported: ${error.message}${advice}`);
      process.exitCode = EXIT.failure;
    }
  }
}

export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<void> {
  collectGarbageSooner();
  const settings = readSettings();
  // A dry run must not even create the store, so without one it rehearses on a scratch one.
  const needsScratch = options.dryRun && !existsSync(storeFile(settings.dataFolder));
  const folder = needsScratch ? await mkdtemp(join(tmpdir(), "riskfree-")) : settings.dataFolder;
  try {
    await withStore("write", (reader) => importEach(paths, { folder, reader }, options), {
      ...settings,
      dataFolder: folder,
    });
  } finally {
    // libsql keeps a closed file open until it is collected, and Windows cannot remove an open file.
    if (needsScratch) await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
  if (options.dryRun) say("This was a dry run: nothing was written.");
}
