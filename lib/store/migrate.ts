import { accessSync, constants, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";
import { copyStore } from "./backup";
import { connect, type Connection, connectReadOnly, scalarQuery, storeFile } from "./connection";
import { damagedStore, StoreError } from "./store-error";

export interface MigrateOptions {
  /** Read every page for damage first, which takes a moment on a full store. */
  verify?: boolean;
  migrations?: string;
}

function readMigrations(folder = join(PACKAGE_ROOT, "prisma", "migrations")): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => readFileSync(join(folder, name, "migration.sql"), "utf8"));
}

/** A store's format is the number of migrations applied to it. */
function formatOf(connection: Connection): number {
  return scalarQuery(connection, "PRAGMA user_version", z.number())();
}

function isOurs(connection: Connection): boolean {
  const fits = `SELECT CASE user_version WHEN 0 THEN NOT EXISTS (SELECT 1 FROM sqlite_schema)
    ELSE EXISTS (SELECT 1 FROM sqlite_schema WHERE name = 'Observation') END FROM pragma_user_version`;
  return scalarQuery(connection, fits, z.number())() === 1;
}

function applyMigrations(connection: Connection, migrations: readonly string[]): void {
  connection.exec("BEGIN IMMEDIATE");
  try {
    // Read again under the lock: another process may have just done the work.
    for (const sql of migrations.slice(formatOf(connection))) connection.exec(sql);
    connection.exec(`PRAGMA user_version = ${migrations.length}; COMMIT`);
  } finally {
    if (connection.inTransaction) connection.exec("ROLLBACK");
  }
}

function checkedFormat(connection: Connection, folder: string, current: number, verify = false): number {
  const format = formatOf(connection);
  if (format > current) {
    throw new StoreError(
      `${storeFile(folder)} was written by a newer version of riskfree (format ${format}; this one reads ${current}): upgrade riskfree.`,
    );
  }
  if (!isOurs(connection)) throw damagedStore(folder);
  if (verify && scalarQuery(connection, "PRAGMA quick_check(1)", z.string())() !== "ok") throw damagedStore(folder);
  return format;
}

/** Checks an existing store as `migrateStore` would, and needs only to read it. */
export function inspectStore(folder: string): { format: number; current: number } {
  const current = readMigrations().length;
  const connection = connectReadOnly(storeFile(folder));
  try {
    return { format: checkedFormat(connection, folder, current, true), current };
  } finally {
    connection.close();
  }
}

/** Creates the store or brings it to this version's format. A file that it refuses is left untouched. */
export function migrateStore(folder: string, options: MigrateOptions = {}): void {
  const migrations = readMigrations(options.migrations);
  const file = storeFile(folder);
  mkdirSync(folder, { recursive: true });
  for (const path of [folder, file].filter(existsSync)) accessSync(path, constants.W_OK);
  const connection = connect(file);
  try {
    const format = checkedFormat(connection, folder, migrations.length, options.verify);
    connection.exec("PRAGMA journal_mode = WAL");
    if (format === migrations.length) return;
    if (format > 0) copyStore(file, join(folder, `riskfree-format-${format}.backup.db`));
    applyMigrations(connection, migrations);
  } finally {
    connection.close();
  }
}
