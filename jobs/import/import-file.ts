import { itemAt } from "@/lib/core/arrays";
import { readFile } from "@/lib/files/read-file";
import type { ReadOptions } from "@/lib/files/reading";
import { openUserFile } from "@/lib/files/user-file";
import { type DaySpan, spanOf, yearOf } from "@/lib/finance/days";
import { latestDay } from "@/lib/runtime/clock";
import type { Reader } from "@/lib/store/reader";
import { commitBatch } from "@/lib/store/write-batch";
import { type LockOptions, withWriteLock } from "@/lib/store/write-lock";
import { checkFile, checkNoHolidays } from "./check-file";
import { type Change, compareWithStore } from "./compare-with-store";
import { withoutFilledDays } from "./filled-days";
import { knownLayouts } from "./layouts";
import { thinCurveWarnings } from "./thin-curves";

export const MAX_IMPORT_BYTES = 100_000_000;

export interface ImportOptions extends Omit<ReadOptions, "latestYear">, LockOptions {
  dryRun?: boolean;
  now?: Date;
}

export interface ImportReport extends DaySpan {
  readonly kind: string;
  readonly series: readonly string[];
  readonly added: number;
  readonly confirmed: number;
  readonly changed: readonly Change[];
  readonly skipped: readonly { readonly reason: string; readonly count: number }[];
  readonly warnings: readonly string[];
}

/** Loads a file whole, or refuses it and writes nothing. */
export async function importFile(
  store: { readonly folder: string; readonly reader: Reader },
  file: { readonly name: string; readonly bytes: Uint8Array },
  options: ImportOptions = {},
): Promise<ImportReport> {
  const { now = new Date() } = options;
  const today = latestDay(now);
  const content = openUserFile(file.bytes, MAX_IMPORT_BYTES);
  const found = readFile(content, await knownLayouts(), { ...options, latestYear: yearOf(today) });
  const { kind, namesNoMarket } = found;
  const reading = withoutFilledDays(found.reading);
  const bySeries = checkFile(reading, today);
  if (namesNoMarket) bySeries.forEach(checkNoHolidays);

  async function load(): Promise<ImportReport> {
    const { added, changed, confirmed } = store.reader.read((snapshot) =>
      compareWithStore(snapshot, bySeries, reading),
    );
    const warnings = store.reader.read((snapshot) => thinCurveWarnings(snapshot, added));
    const values = added.concat(changed, confirmed);
    if (!options.dryRun && values.length > 0) {
      const batch = { origin: "import", source: kind, address: file.name, retrievedAt: now.toISOString() } as const;
      await commitBatch(store.folder, batch, values);
    }
    return {
      kind,
      series: bySeries.map((series) => itemAt(series, 0).series),
      ...spanOf(reading.values),
      added: added.length,
      confirmed: confirmed.length,
      changed,
      warnings,
      skipped: [...reading.skipped].map(([reason, { count }]) => ({ reason, count })),
    };
  }

  // The comparison is made under the lock too, so that no sync comes between it and the write.
  return options.dryRun ? load() : withWriteLock(store.folder, options, load);
}
