import { prepareStore } from "@/jobs/prepare-store";
import { route } from "@/lib/api/router";
import { openReader } from "@/lib/store/reader";
import { commitBatch } from "@/lib/store/write-batch";
import { newFolder } from "./scratch";

/** The evening of the starter's last curve. */
export const NOW = new Date("2026-10-19T22:00:00Z");

export function write(folder, values, origin = "publisher") {
  const batch = {
    origin,
    source: origin === "starter" ? origin : "test",
    address: "test",
    retrievedAt: NOW.toISOString(),
  };
  return commitBatch(folder, batch, values);
}

/** A real SQLite store. `get` asks it as the API would. */
export async function storeWith(values = [], { starter = false } = {}) {
  const folder = newFolder();
  const reader = await prepareStore({ dataFolder: folder, starter });
  if (values.length > 0) await write(folder, values);
  return questioned(folder, reader);
}

export function questioned(folder, reader = openReader(folder)) {
  const text = (path, now = NOW) =>
    reader.read((store) => route(store, new URL(`http://localhost/api/v1/${path}`)).text, now);
  return { folder, reader, text, get: (path, now = NOW) => JSON.parse(text(path, now)) };
}

/** Every stored observation, as `series date value`. */
export function contents(folder) {
  const reader = openReader(folder);
  const lines = reader.read((store) =>
    store.seriesIds().flatMap((id) => store.observations(id).map(({ date, value }) => `${id} ${date} ${value}`)),
  );
  reader.close();
  return lines;
}
