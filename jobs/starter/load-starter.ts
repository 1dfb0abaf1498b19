import { groupBy } from "@/lib/core/arrays";
import type { Reader } from "@/lib/store/reader";
import { commitBatch } from "@/lib/store/write-batch";
import { starterValues } from "./starter-values";

/** It ranks lowest, so it replaces nothing that was synced or imported. */
export async function loadStarter(dataFolder: string, reader: Reader, address: string): Promise<void> {
  const values = reader.read((store) =>
    [...groupBy(starterValues(), ({ series }) => series)].flatMap(([series, own]) => {
      const withdrawn = store.withdrawnDays(series);
      return own.filter(({ date }) => !withdrawn.includes(date));
    }),
  );
  const retrievedAt = new Date().toISOString();
  await commitBatch(dataFolder, { origin: "starter", source: "starter", address, retrievedAt }, values);
}
