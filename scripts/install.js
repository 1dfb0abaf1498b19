// Plain JavaScript with no imports from npm: it runs on a fresh clone, before anything is installed.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cp, rename } from "node:fs/promises";
import { join } from "node:path";
import { digestOf, readStamp, remove, ROOT, run } from "./steps.js";

const STAMP = "node_modules/.riskfree-installed";
const QUIETLY = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
/** The development dependencies that a build needs. The rest test, lint and measure. */
const BUILD_TOOLS =
  /^(@fontsource|@tailwindcss|@types\/(node|react)|d3-scale|esbuild|prisma|recharts|tailwindcss|typescript$)/;

/** Source maps, and Prisma's compilers for other databases. */
const NEVER_LOADED = /\.[cm]?js\.map$|query_compiler_\w+\.(cockroachdb|mysql|postgresql|sqlserver)\./;

const readJson = (/** @type {string} */ name) => JSON.parse(readFileSync(join(ROOT, name), "utf8"));

/** @typedef {"all" | "build" | "serve"} Extent */

/**
 * @param {Extent} extent
 * @returns {boolean}
 */
export function isInstalled(extent) {
  return readStamp(STAMP) === `${digestOf(["package-lock.json"])} ${extent}`;
}

/**
 * @param {Extent} extent
 * @returns {void}
 */
function stamp(extent) {
  writeFileSync(join(ROOT, STAMP), `${digestOf(["package-lock.json"])} ${extent}`);
}

/** @returns {void} */
export function installAll() {
  if (isInstalled("all")) return;
  // Adding to what is there leaves a running server its files.
  run("npm", ...(isInstalled("serve") ? ["install", "--no-save"] : ["ci"]), ...QUIETLY);
  stamp("all");
}

/**
 * npm cannot leave out only some development dependencies, so it is given a shorter list with the same lock.
 * @returns {Promise<void>}
 */
export async function installForBuild() {
  if (isInstalled("build")) return;
  const [manifest, scratch] = [readJson("package.json"), ".install"];
  const tools = Object.entries(manifest.devDependencies).filter(([name]) => BUILD_TOOLS.test(name));
  mkdirSync(join(ROOT, scratch), { recursive: true });
  writeFileSync(
    join(ROOT, scratch, "package.json"),
    JSON.stringify({ ...manifest, scripts: {}, devDependencies: Object.fromEntries(tools) }),
  );
  copyFileSync(join(ROOT, "package-lock.json"), join(ROOT, scratch, "package-lock.json"));
  run("npm", "ci", "--prefix", scratch, ...QUIETLY);
  await remove("node_modules");
  const [from, to] = [join(ROOT, scratch, "node_modules"), join(ROOT, "node_modules")];
  // A virus scanner may still hold a new file, and Windows then refuses to move its folder.
  await rename(from, to).catch(() => cp(from, to, { recursive: true, verbatimSymlinks: true }));
  await remove(scratch);
  stamp("build");
}

/**
 * Next's compiler and image tools are its own dependencies, but a built site with no images uses neither.
 * @returns {Promise<void>}
 */
export async function dropBuildTools() {
  await remove(STAMP);
  for (const [path, { dev, devOptional }] of Object.entries(readJson("package-lock.json").packages))
    if (dev || devOptional || /^node_modules\/(@next\/swc|@img\/|sharp$)/.test(path)) await remove(path);
  for (const path of readdirSync(join(ROOT, "node_modules"), { recursive: true, encoding: "utf8" }))
    if (NEVER_LOADED.test(path)) await remove(join("node_modules", path));
  for (const path of ["node_modules/.package-lock.json", ".next/cache"]) await remove(path);
  stamp("serve");
}
