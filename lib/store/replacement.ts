import { statSync } from "node:fs";
import { z } from "zod";
import { connect, type Connection, scalarQuery, storeFile } from "./connection";

/** Differs between any two stores, and between a store and its earlier self. */
const FINGERPRINT = `
  SELECT json_array((SELECT version FROM DataVersion), (SELECT id || retrievedAt FROM Batch ORDER BY id DESC LIMIT 1),
    (SELECT page_count FROM pragma_page_count), (SELECT schema_version FROM pragma_schema_version))`;

function fingerprintOf(connection: Connection): string {
  try {
    return scalarQuery(connection, FINGERPRINT, z.string())();
  } catch (error) {
    // These say nothing of what is in the file, as damage does.
    if (/unable to open|locked|out of memory/i.test(String(error))) throw error;
    return String(error);
  }
}

/** A file that was copied over keeps its identity, but an open connection goes on remembering the old contents. */
function wasOverwritten(held: Connection, file: string): boolean {
  const fresh = connect(file);
  try {
    const [before, onDisk, after] = [held, fresh, held].map(fingerprintOf);
    // If ours moved, a sync came between the readings, and SQLite knows of the change.
    return before === after && before !== onDisk;
  } finally {
    fresh.close();
  }
}

/** The log stays behind when its file is moved, and SQLite would play it into the new one. */
function emptyLog(held: Connection): void {
  try {
    held.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  } catch {
    // The old file may be gone or unwritable. The server stops either way.
  }
}

/** Makes a check of whether the store's file has been replaced, as in a restore. It is cheap enough for every request. */
export function replacementCheck(folder: string): () => boolean {
  const file = storeFile(folder);
  const held = connect(file, 1000);
  let [seen, isReplaced] = [statSync(file, { bigint: true }), false];
  fingerprintOf(held);

  function look(): boolean {
    const now = statSync(file, { bigint: true, throwIfNoEntry: false });
    if (now?.ino !== seen.ino) {
      emptyLog(held);
      return true;
    }
    const hasChanged = now.ctimeNs !== seen.ctimeNs || now.size !== seen.size;
    if (hasChanged && wasOverwritten(held, file)) return true;
    seen = now;
    return false;
  }
  return () => {
    try {
      return (isReplaced ||= look());
    } catch {
      return false; // A server that is short of file handles must not stop for that. It looks again next time.
    }
  };
}
