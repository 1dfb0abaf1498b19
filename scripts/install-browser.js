// Installs a Chromium for the browser tests if there is none.
import { spawnSync } from "node:child_process";
import { findChromium, onPath } from "./chromium.js";
import { run, runTool } from "./steps.js";

if (!findChromium()) {
  if (process.getuid?.() === 0 && onPath("apt-get")) {
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", "update", "-qq");
    const hasShell = spawnSync("apt-cache", ["show", "chromium-headless-shell"]).status === 0;
    const browser = hasShell ? "chromium-headless-shell" : "chromium";
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", browser, "fonts-liberation");
  } else {
    runTool("@playwright/test/cli.js", "install", "chromium");
  }
}
