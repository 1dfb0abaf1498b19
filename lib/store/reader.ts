import { LRUCache } from "lru-cache";
import { connect, storeFile } from "./connection";
import { type Memo, memoizeQueries, newMemo } from "./memo";
import { prepareQueries, type Queries } from "./queries";
import { isWriteLocked } from "./write-lock";

/** The store at one instant. It is valid only inside the `read` call that gave it. */
export interface Snapshot extends Queries {
  /** When the question was asked. Nothing else in a reading path looks at the clock. */
  readonly now: Date;
  isSyncing(): boolean;
  /** For what is derived from a whole series. Keeps it until any process next changes an observation. */
  cached<T extends object>(key: string, compute: () => T): T;
  /** For what concerns one day. Keeps it for this question only: there are too many days to keep them all. */
  readonly once: Memo;
}

export interface Reader {
  /** Synchronous on purpose: all queries of one question share a transaction, so a sync cannot come between them. */
  read<T>(ask: (store: Snapshot) => T, now?: Date): T;
  close(): void;
}

/** In observations, of about 80 bytes each. */
const CACHE_SIZE = 1_000_000;
const SMALL_RESULT_SIZE = 200;
/** Room for the daily curves of the usual markets. SQLite's own default is 2 MB. */
const PAGE_CACHE_KB = 16_000;

/** A list of objects, or columns beside `dates`, which take about half as much. */
function sizeOf(result: object): number {
  const columns = "dates" in result && Array.isArray(result.dates) ? result.dates.length >> 1 : 0;
  return SMALL_RESULT_SIZE + (Array.isArray(result) ? result.length : columns);
}

export function openReader(folder: string): Reader {
  const connection = connect(storeFile(folder));
  connection.exec("PRAGMA query_only = ON");
  connection.exec(`PRAGMA cache_size = -${PAGE_CACHE_KB}`);
  const queries = prepareQueries(connection);
  const cache = new LRUCache<string, object>({ maxSize: CACHE_SIZE, sizeCalculation: sizeOf });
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
        // This first query fixes the instant of the transaction.
        const version = queries.version();
        if (version !== cachedVersion) cache.clear();
        cachedVersion = version;
        const once = newMemo();
        return ask({
          ...memoizeQueries(queries, once),
          now,
          cached,
          once,
          version: () => version,
          isSyncing: () => isWriteLocked(folder),
        });
      } finally {
        if (connection.inTransaction) connection.exec("ROLLBACK");
      }
    },
    close() {
      connection.close();
    },
  };
}
