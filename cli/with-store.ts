import type { z } from "zod";
import { prepareStore } from "@/jobs/prepare-store";
import type { Operation } from "@/lib/operations/operation";
import { parseParameters } from "@/lib/parameters/schemas";
import type { TextParameters } from "@/lib/parameters/text";
import { readSettings, type Settings } from "@/lib/settings/environment";
import type { Reader, Snapshot } from "@/lib/store/reader";
import { explainStoreError } from "@/lib/store/store-error";

/** Answers an operation from the store. A wrong parameter is refused before that is opened. */
export async function runOperation<Input extends z.ZodObject, Output>(
  operation: Operation<Input, Output>,
  parameters: TextParameters,
): Promise<Output> {
  const input = parseParameters(operation.input, parameters);
  return readStore((store) => operation.handler(store, input, {}));
}

export function readStore<T>(read: (store: Snapshot) => T): Promise<T> {
  return withStore("read", (reader) => reader.read(read));
}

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
