// Installs a Chromium for the browser tests if there is none.
import { findChromium, onPath } from "./chromium.js";
import { run, runTool } from "./steps.js";

if (!findChromium()) {
  if (process.getuid?.() === 0 && onPath("apt-get")) {
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "chromium");
  } else {
    runTool("@playwright/test/cli.js", "install", "chromium");
  }
}
