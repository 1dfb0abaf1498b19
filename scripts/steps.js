// Plain JavaScript with no imports from npm: it runs on a fresh clone, before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const BUILD_INPUTS = [
  "app",
  "cli",
  "jobs",
  "lib",
  "prisma",
  "next.config.js",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
];

const QUIET_TOOLS = {
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
  // Generating the client does not use the schema engine. Naming any executable skips its download.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

/**
 * Runs a program in the project's root, and ends this process if it fails.
 * @type {(program: string, ...words: string[]) => void}
 */
export function run(program, ...words) {
  const env = { ...process.env, ...QUIET_TOOLS };
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const options = { cwd: ROOT, env, stdio: "inherit" };
  // On Windows npm is a batch file, which only a shell can start.
  const { status } =
    process.platform === "win32" && program === "npm"
      ? spawnSync([program, ...words].join(" "), { ...options, shell: true })
      : spawnSync(program, words, options);
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(script: string, ...words: string[]) => void} */
export function runTool(script, ...words) {
  run(process.execPath, join(ROOT, "node_modules", script), ...words);
}

/**
 * Not `rmSync`, which in Node 24 on Windows neither retries nor copes with a path outside ASCII.
 * @type {(path: string) => Promise<void>}
 */
export function remove(path) {
  return rm(join(ROOT, path), { recursive: true, force: true, maxRetries: 5 });
}

/**
 * Without hidden files, which macOS leaves in any folder that is looked at.
 * @type {(path: string) => string[]}
 */
function filesUnder(path) {
  if (!existsSync(join(ROOT, path)) || path === join("lib", "store", "generated")) return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** @type {(inputs: string[]) => string} */
export function digestOf(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

/** @type {(stamp: string) => string | undefined} */
export function readStamp(stamp) {
  return existsSync(join(ROOT, stamp)) ? readFileSync(join(ROOT, stamp), "utf8") : undefined;
}

/**
 * Runs a step unless its stamp shows that it was done for these very inputs.
 * @type {(stamp: string, inputs: string[], step: () => void | Promise<void>) => Promise<void>}
 */
async function unlessDone(stamp, inputs, step) {
  const digest = digestOf(inputs);
  if (readStamp(stamp) === digest) return;
  await remove(stamp);
  await step();
  writeFileSync(join(ROOT, stamp), digest);
}

/** @returns {boolean} */
export function isBuilt() {
  const digest = digestOf(BUILD_INPUTS);
  return readStamp("dist/.stamp") === digest && readStamp(".next/.stamp") === digest;
}

/** @returns {Promise<void>} */
export function generateClient() {
  return unlessDone("lib/store/generated/.stamp", ["prisma/schema.prisma", "package-lock.json"], () =>
    runTool("prisma/build/index.js", "generate", "--no-hints"),
  );
}

/** @returns {Promise<void>} */
export function bundleCommand() {
  return unlessDone("dist/.stamp", BUILD_INPUTS, async () => {
    const esbuild = await import("esbuild");
    await remove("dist");
    await esbuild.build({
      absWorkingDir: ROOT,
      entryPoints: ["cli/main.ts", "cli/list-process.ts", "cli/api-thread.ts", "cli/pages-thread.ts"],
      outdir: "dist",
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      packages: "external",
    });
    // Windows cannot remove a program that is running.
    await esbuild.stop();
  });
}

/**
 * With webpack, because a Turbopack build fails once it is packed and installed elsewhere.
 * @returns {Promise<void>}
 */
export function buildPages() {
  return unlessDone(".next/.stamp", BUILD_INPUTS, () => {
    run(process.execPath, join(ROOT, "bin", "riskfree.js"), "load-sqlite");
    runTool("next/dist/bin/next", "build", "--webpack");
  });
}
