import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));

// Three suites need more than a checkout, and run when they are told where to find it.
const NEEDS = { installed: "INSTALLED_IN", mirror: "MIRROR_SCRIPT", libreoffice: "SOFFICE" };
const suite = Object.keys(NEEDS).find((name) => process.env[NEEDS[name]]) ?? "{lib,jobs,cli,app}";

// Far from UTC, so that a day that depends on the zone shows. Set here, so that the global setup has the same day.
process.env.TZ = "Pacific/Kiritimati";

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  test: {
    include: [`tests/${suite}/**/*.test.ts`],
    setupFiles: ["tests/support/setup.ts"],
    globalSetup: ["tests/support/scratch.ts", ...(suite === "mirror" ? ["tests/mirror/mirror.ts"] : [])],
    maxWorkers: 2,
    // Each test has a store of its own, and loading the modules anew for each file took a quarter of the run.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    maxConcurrency: 4,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
