import { messageOf } from "@/lib/core/refusal";
import { capitalised } from "@/lib/text/format";
import { storeFile } from "./connection";

/** The store cannot be used. The message is one sentence for whoever runs the service, and may hold a path. */
export class StoreError extends Error {}

export function damagedStore(folder: string): StoreError {
  return new StoreError(
    `${storeFile(folder)} is damaged or is not a riskfree store: restore a backup, or move it away to start afresh.`,
  );
}

export function unwritableFolder(folder: string): StoreError {
  return new StoreError(`Cannot write to ${folder}: make it a writable folder, or set RISKFREE_DATA to one.`);
}

/** Puts a fault of SQLite or the file system into plain words. Any other error comes back as it was. */
export function explainStoreError(error: unknown, folder: string): unknown {
  if (error instanceof StoreError) return error;
  const text = messageOf(error);
  if (/disk is full|SQLITE_FULL|ENOSPC|EDQUOT|disk I\/O error|SQLITE_IOERR/.test(text)) {
    return new StoreError(`The disk that holds ${folder} is full or failing: free some space and try again.`);
  }
  if (/readonly database|unable to open|SQLITE_CANTOPEN|EACCES|EROFS|EPERM|ENOTDIR|EEXIST/i.test(text)) {
    return unwritableFolder(folder);
  }
  if (/database is locked|SQLITE_BUSY/.test(text)) {
    return new StoreError(`Another program has ${storeFile(folder)} locked: close it and try again.`);
  }
  return /not a database|malformed|SQLITE_CORRUPT/.test(text) ? damagedStore(folder) : error;
}

/** The cause of a failed sync for the status page, which anyone may read. */
export function withoutPaths(error: unknown, folder: string): string {
  const explained = explainStoreError(error, folder);
  if (!(explained instanceof StoreError)) return "The sync failed. The server's log has the cause.";
  return capitalised(
    explained.message.replaceAll(storeFile(folder), "the store").replaceAll(folder, "the data folder"),
  );
}
