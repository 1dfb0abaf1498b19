import { readSettings } from "@/lib/settings/environment";
import { openReader, type Reader, type Snapshot } from "@/lib/store/reader";

let reader: Reader | undefined;

/** Pages and routes reach the store only through here, and only to read. `riskfree serve` has already prepared it. */
export function read<T>(ask: (store: Snapshot) => T): T {
  reader ??= openReader(readSettings().dataFolder);
  return reader.read(ask);
}
