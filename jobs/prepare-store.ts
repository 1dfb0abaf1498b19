import type { Settings } from "@/lib/settings";
import { migrateStore } from "@/lib/store/migrate";
import { openReader, type Reader } from "@/lib/store/reader";

/** Creates or migrates the store, gives a blank one the starter, and opens it for reading. */
export async function prepareStore(
  { dataFolder, starter }: Pick<Settings, "dataFolder" | "starter">,
  verify = false,
): Promise<Reader> {
  migrateStore(dataFolder, { verify });
  const reader = openReader(dataFolder);
  if (starter && reader.read((store) => store.isBlank())) {
    // Loaded on demand: Prisma takes longer to start than a quick command takes in all.
    const { loadStarter } = await import("./starter/load-starter");
    await loadStarter(dataFolder);
  }
  return reader;
}
