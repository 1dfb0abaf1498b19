import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "@/lib/core/arrays";
import { connect, storeFile } from "@/lib/store/connection";
import { migrateStore } from "@/lib/store/migrate";
import { curve } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { contents, questioned, write } from "@/tests/support/stores";

const MIGRATIONS = "prisma/migrations";
const CURRENT = readdirSync(MIGRATIONS).filter((name) => /^\d/.test(name)).length;

function query(file, sql) {
  const connection = connect(file);
  const rows = connection.prepare(sql).raw(true).all();
  connection.close();
  return rows.flat();
}

/** Each file in `formats` is a dump of a store as a release wrote it, and never changes. */
function storeOfFormat(format) {
  const folder = newFolder();
  const connection = connect(storeFile(folder));
  connection.exec(readFileSync(new URL(`formats/${format}.sql`, import.meta.url), "utf8"));
  connection.close();
  return folder;
}

function withNextMigration(sql) {
  const migrations = newFolder();
  cpSync(MIGRATIONS, migrations, { recursive: true });
  mkdirSync(join(migrations, "99999999999999_next"));
  writeFileSync(join(migrations, "99999999999999_next", "migration.sql"), sql);
  return { migrations };
}

test.each(range(1, CURRENT))("a store of format %i opens whole, like a new one, and can be written", async (format) => {
  const [folder, fresh] = [storeOfFormat(format), newFolder()];
  for (const each of [folder, fresh]) migrateStore(each, { verify: true });
  const schemaOf = (each) => query(storeFile(each), "SELECT sql FROM sqlite_schema ORDER BY name");
  expect(schemaOf(folder)).toEqual(schemaOf(fresh));

  const { get } = questioned(folder);
  expect(get("rate?term=10y").inputs).toMatchObject([{ value: 4.08, origin: "publisher", revisedFrom: 4.07 }]);
  expect(get("status").sources[0]).toMatchObject({ latestDate: "2024-10-11", error: null });
  await write(folder, curve("us-par", "2024-10-15", { "10y": 4.03 }));
  expect(get("rate?term=10y").value).toBe(4.03);
});

test("a migration runs after a backup", () => {
  const folder = storeOfFormat(CURRENT);
  migrateStore(folder, withNextMigration("UPDATE Observation SET value = 1"));
  expect(query(storeFile(folder), "SELECT value FROM Observation")).toEqual([1]);
  expect(query(join(folder, `riskfree-format-${CURRENT}.backup.db`), "SELECT value FROM Observation")).toEqual([4.08]);
});

test("a migration that fails halfway leaves the store as it was", () => {
  const folder = storeOfFormat(CURRENT);
  expect(() => migrateStore(folder, withNextMigration("DELETE FROM Observation; SELECT * FROM Nothing"))).toThrow();
  expect(contents(folder)).toEqual(["us-par-10y 2024-10-11 4.08"]);
  expect(query(storeFile(folder), "PRAGMA user_version")).toEqual([CURRENT]);
});

test("a new store needs no backup", () => {
  const folder = newFolder();
  migrateStore(folder);
  expect(existsSync(join(folder, "riskfree-format-0.backup.db"))).toBe(false);
});
