import { accessSync, constants, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "libsql";
import { z } from "zod";

export type Connection = Database.Database;

/** How long to wait for another process's write. SQLite's own default is not to wait at all. */
export const BUSY_TIMEOUT_MS = 60_000;

export function storeFile(folder: string): string {
  return join(folder, "riskfree.db");
}

export function connect(file: string, timeout = BUSY_TIMEOUT_MS): Connection {
  return new Database(file, { timeout });
}

/** Not a URL with slashes, in which a Windows share would become a host, which libsql refuses. */
export function fileAddress(file: string): string {
  return `file:${encodeURIComponent(file)}`;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Even a reader needs to create the write-ahead log. Where there is none, no one is writing, and it can do without. */
export function connectReadOnly(file: string): Connection {
  const canHaveLog = existsSync(`${file}-wal`) || [file, dirname(file)].every(isWritable);
  return connect(`${fileAddress(file)}?${canHaveLog ? "mode=ro" : "immutable=1"}`);
}

/** Prepares a query that yields one value. Many rows cross from SQLite far faster as one JSON text than one by one. */
export function scalarQuery<T>(
  connection: Connection,
  sql: string,
  shape: z.ZodType<T>,
): (...parameters: (string | number)[]) => T {
  const statement = connection.prepare(sql).raw(true);
  const row = z.tuple([shape]);
  return (...parameters) => row.parse(statement.get(parameters))[0];
}

export function jsonOf<T>(shape: z.ZodType<T>): z.ZodType<T> {
  return z
    .string()
    .transform((text): unknown => JSON.parse(text))
    .pipe(shape);
}

/** A column of one plain type. Checked in one pass, since zod takes many times as long over each of its items. */
function columnOf<T>(type: "string" | "number"): z.ZodType<T[]> {
  return z.custom<T[]>(
    (list) => Array.isArray(list) && list.every((item) => typeof item === type),
    `a list of ${type}s`,
  );
}

export const textColumn = columnOf<string>("string");
export const numberColumn = columnOf<number>("number");
