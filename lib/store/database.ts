import { setFlagsFromString } from "node:v8";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { BUSY_TIMEOUT_MS, fileAddress, storeFile } from "./connection";
import { type Prisma, PrismaClient } from "./generated/client";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

// Prisma's query compiler is WebAssembly. To optimise it takes V8 a second and 80 MB, which no job lasts to win back.
setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");

/** Long enough for the largest import on a slow disk. */
const TRANSACTION_TIMEOUT_MS = 600_000;

/** At rest the store is its one file, so that a restore never meets the log of another. A long reader may prevent it. */
async function emptyLog(database: Database): Promise<void> {
  try {
    await database.$queryRaw`PRAGMA busy_timeout = 1000`;
    await database.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`;
  } catch {
    // What was committed is safe in the log, and the job's own error says more than this one.
  }
}

/** Opens the store for writing, which only jobs do, and closes it afterwards. */
export async function withDatabase<T>(folder: string, work: (database: Database) => Promise<T>): Promise<T> {
  const database = new PrismaClient({
    adapter: new PrismaLibSql({ url: fileAddress(storeFile(folder)), timeout: BUSY_TIMEOUT_MS }),
    transactionOptions: { maxWait: TRANSACTION_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS },
  });
  try {
    return await work(database);
  } finally {
    await emptyLog(database);
    await database.$disconnect();
  }
}
