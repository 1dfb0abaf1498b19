// Plain JavaScript with no imports from npm: it runs on a fresh clone, before anything is installed.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf, readStamp, remove, ROOT, run } from "./steps.js";

const STAMP = "node_modules/.riskfree-installed";
const QUIETLY = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];

/** @type {(extent: "all" | "serve") => string} */
const stampFor = (extent) => `${digestOf(["package-lock.json"])} ${extent}`;

/** @type {(extent: "all" | "serve") => boolean} */
export const isInstalled = (extent) => readStamp(STAMP) === stampFor(extent);

/** @returns {void} */
export function installAll() {
  if (isInstalled("all")) return;
  // Adding to what is there leaves a running server its files.
  run("npm", ...(isInstalled("serve") ? ["install", "--no-save"] : ["ci"]), "--include=dev", ...QUIETLY);
  writeFileSync(join(ROOT, STAMP), stampFor("all"));
}

/**
 * A built site needs no development or optional package, such as Next's compiler. SQLite's binary is optional too, so
 * it is asked for by name.
 * @returns {Promise<void>}
 */
export async function pruneForServing() {
  const { optionalDependencies } = JSON.parse(readFileSync(join(ROOT, "node_modules/libsql/package.json"), "utf8"));
  const binaries = Object.entries(optionalDependencies).flatMap(([name, version]) =>
    existsSync(join(ROOT, "node_modules", name)) ? `${name}@${version}` : [],
  );
  await remove(STAMP);
  run("npm", "install", "--no-save", "--omit=dev", "--omit=optional", ...QUIETLY, ...binaries);
  await remove(".next/cache");
  writeFileSync(join(ROOT, STAMP), stampFor("serve"));
}
