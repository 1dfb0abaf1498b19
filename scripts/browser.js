// Finds a Chromium for the browser tests, and when run as a script installs one if there is none.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { run, runTool } from "./steps.js";

/**
 * @param {...string} names
 * @returns {string | undefined}
 */
function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/**
 * Nothing means that Playwright uses its own.
 * @returns {string | undefined}
 */
export function findChromium() {
  return process.env.CHROMIUM_PATH || onPath("chromium", "chromium-browser", "google-chrome");
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) {
  if (process.getuid?.() === 0 && onPath("apt-get")) {
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "chromium");
  } else {
    runTool("@playwright/test/cli.js", "install", "chromium");
  }
}
