import type { Settings } from "@/lib/settings/environment";
import { migrateStore } from "@/lib/store/migrate";
import { openReader, type Reader } from "@/lib/store/reader";

/** Changes whenever the starter gains figures, so that older stores get them too. */
const STARTER_EDITION = "bundled, edition 5";

/** Creates or migrates the store, gives it the starter, and opens it for reading. */
export async function prepareStore(
  { dataFolder, starter }: Pick<Settings, "dataFolder" | "starter">,
  verify = false,
): Promise<Reader> {
  migrateStore(dataFolder, { verify });
  const reader = openReader(dataFolder);
  if (!reader.read((store) => store.areJumpsFlagged())) {
    const { flagAllJumps } = await import("@/lib/store/flag-jumps");
    await flagAllJumps(dataFolder);
  }
  const editions = reader.read((store) => store.starterEditions());
  // A store that began without the starter stays without it.
  if (starter && editions?.length !== 0 && !editions?.includes(STARTER_EDITION)) {
    // Loaded on demand: Prisma takes longer to start than a quick command takes in all.
    const { loadStarter } = await import("./starter/load-starter");
    await loadStarter(dataFolder, reader, STARTER_EDITION);
  }
  return reader;
}
