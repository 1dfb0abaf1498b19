import { defineConfig } from "@playwright/test";
import { findChromium } from "../scripts/chromium.js";

export default defineConfig({
  testDir: "app",
  testMatch: "*.spec.ts",
  outputDir: "../test-results",
  globalSetup: "./support/site.ts",
  fullyParallel: true,
  // One more than two cores, since the tests of typing and of a slow network spend half their time waiting.
  workers: 3,
  forbidOnly: true,
  reporter: "dot",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: process.env.TEST_SITE,
    // The server runs in Tokyo, so a day that depends on a time zone shows.
    timezoneId: "America/Los_Angeles",
    launchOptions: {
      executablePath: findChromium(),
      // No name resolves, so nothing can leave this machine.
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    },
  },
});
