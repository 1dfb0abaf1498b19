import { LRUCache } from "lru-cache";
import { z } from "zod";
import { connect, scalarQuery, storeFile } from "./connection";
import { prepareQueries, type Queries } from "./queries";
import { remembered } from "./remembered";
import { isWriteLocked } from "./write-lock";

/** The store at one instant. It is valid only inside the `read` call that gave it. */
export interface Snapshot extends Queries {
  /** When the question was asked. Nothing else in a reading path looks at the clock. */
  readonly now: Date;
  isSyncing(): boolean;
  /** Keeps a result until any process next changes an observation. */
  cached<T extends object>(key: string, compute: () => T): T;
}

export interface Reader {
  /** Synchronous on purpose: all queries of one question share a transaction, so a sync cannot come between them. */
  read<T>(ask: (store: Snapshot) => T, now?: Date): T;
  close(): void;
}

/** In observations, of about 80 bytes each. */
const CACHE_SIZE = 500_000;
const SMALL_RESULT_SIZE = 200;

export function openReader(folder: string): Reader {
  const connection = connect(storeFile(folder));
  connection.exec("PRAGMA query_only = ON");
  const { queries, forget } = remembered(prepareQueries(connection));
  // SQLite's own count of other connections' commits, which a source's state moves too.
  const commitCount = scalarQuery(connection, "SELECT data_version FROM pragma_data_version, DataVersion", z.number());
  let seenCommits: number | undefined;
  const cache = new LRUCache<string, object>({
    maxSize: CACHE_SIZE,
    sizeCalculation: (result) => SMALL_RESULT_SIZE + (Array.isArray(result) ? result.length : 0),
  });
  let cachedVersion: number | undefined;

  function cached<T extends object>(key: string, compute: () => T): T {
    const known = cache.get(key) as T | undefined;
    if (known) return known;
    const result = compute();
    cache.set(key, result);
    return result;
  }

  return {
    read(ask, now = new Date()) {
      connection.exec("BEGIN");
      try {
        const commits = commitCount();
        if (commits !== seenCommits) forget();
        seenCommits = commits;
        const version = queries.version();
        if (version !== cachedVersion) cache.clear();
        cachedVersion = version;
        return ask({ ...queries, now, cached, version: () => version, isSyncing: () => isWriteLocked(folder) });
      } finally {
        if (connection.inTransaction) connection.exec("ROLLBACK");
      }
    },
    close() {
      connection.close();
    },
  };
}
