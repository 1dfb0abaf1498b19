import { prepareStore } from "@/jobs/prepare-store";
import { readSettings, type Settings } from "@/lib/settings/environment";
import type { Reader } from "@/lib/store/reader";
import { explainStoreError } from "@/lib/store/store-error";

/** Opens the store for a command. One that writes or serves has the whole file checked for damage first. */
export async function withStore<T>(
  use: "read" | "write",
  work: (reader: Reader, settings: Settings) => T | Promise<T>,
  settings = readSettings(),
): Promise<T> {
  let reader: Reader | undefined;
  try {
    reader = await prepareStore(settings, use === "write");
    return await work(reader, settings);
  } catch (error) {
    throw explainStoreError(error, settings.dataFolder);
  } finally {
    reader?.close();
  }
}
