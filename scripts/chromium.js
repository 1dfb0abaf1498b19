import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @type {(...names: string[]) => string | undefined} */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/**
 * The headless shell comes first, as it is the lighter. Nothing means that Playwright uses its own.
 * @returns {string | undefined}
 */
export function findChromium() {
  return (
    process.env.CHROMIUM_PATH || onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
  );
}
