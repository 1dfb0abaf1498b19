// Plain JavaScript with no imports from npm: it runs on a fresh clone, before anything is installed.
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf, readStamp, ROOT, run } from "./steps.js";

const STAMP = "node_modules/.riskfree-installed";
const QUIETLY = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
/** The development dependencies that a build needs. The rest test, lint and measure. */
const BUILD_TOOLS =
  /^(@fontsource|@tailwindcss|@types\/(node|react)|d3-scale|esbuild|nuqs|prisma|recharts|tailwindcss|typescript$)/;

const readJson = (/** @type {string} */ name) => JSON.parse(readFileSync(join(ROOT, name), "utf8"));
const remove = (/** @type {string} */ path) =>
  rmSync(join(ROOT, path), { recursive: true, force: true, maxRetries: 3 });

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
 * @returns {void}
 */
export function installForBuild() {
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
  remove("node_modules");
  renameSync(join(ROOT, scratch, "node_modules"), join(ROOT, "node_modules"));
  remove(scratch);
  stamp("build");
}

/**
 * Next's compiler and image tools are its own dependencies, but a built site with no images uses neither.
 * @returns {void}
 */
export function dropBuildTools() {
  remove(STAMP);
  for (const [path, { dev, devOptional }] of Object.entries(readJson("package-lock.json").packages))
    if (dev || devOptional || /^node_modules\/(@next\/swc|@img\/|sharp$)/.test(path)) remove(path);
  for (const path of ["node_modules/.package-lock.json", ".next/cache"]) remove(path);
  stamp("serve");
}
