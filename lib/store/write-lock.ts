import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { connect, type Connection } from "./connection";

// The lock is an open transaction on an empty SQLite file. The operating system drops it with the process
// that holds it, so there is no heartbeat to keep and no stale lock to judge.

const RETRY_MS = 200;

function lockFile(folder: string): string {
  return join(folder, "riskfree.lock");
}

function runsUnlessLocked(connection: Connection, sql: string): boolean {
  try {
    connection.exec(sql);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "SQLITE_BUSY") return false;
    throw error;
  }
}

export interface LockOptions {
  signal?: AbortSignal;
  onWait?: () => void;
}

/** Runs one sync or import at a time, across processes. A second waits for the first. */
export async function withWriteLock<T>(folder: string, options: LockOptions, work: () => Promise<T>): Promise<T> {
  const connection = connect(lockFile(folder), 0);
  try {
    for (let tries = 0; !runsUnlessLocked(connection, "BEGIN EXCLUSIVE"); tries++) {
      if (tries === 0) options.onWait?.();
      await sleep(RETRY_MS, undefined, { signal: options.signal });
    }
    return await work();
  } finally {
    if (connection.inTransaction) connection.exec("ROLLBACK");
    connection.close();
  }
}

export function isWriteLocked(folder: string): boolean {
  if (!existsSync(lockFile(folder))) return false;
  const connection = connect(lockFile(folder), 0);
  try {
    return !runsUnlessLocked(connection, "SELECT count(*) FROM sqlite_schema");
  } finally {
    connection.close();
  }
}
