import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { riskfree, serve } from "@/tests/support/command";
import { newFolder } from "@/tests/support/scratch";
import { startStandIn } from "@/tests/support/stand-in";

const modules = join(process.env.INSTALLED_IN, "node_modules");
// On Windows, npm's launcher is a batch file, which only a shell can start.
const launcher =
  process.platform === "win32"
    ? [process.execPath, join(modules, "riskfree", "bin", "riskfree.js")]
    : [join(modules, ".bin", "riskfree")];

function packageFiles() {
  const root = join(modules, "riskfree");
  return readdirSync(root, { recursive: true }).map((path) => `${path} ${statSync(join(root, path)).mtimeMs}`);
}

test("no development dependency is installed", () => {
  expect(["typescript", "prisma", "esbuild", "recharts"].filter((name) => existsSync(join(modules, name)))).toEqual([]);
});

test("from another directory it syncs and serves, and writes nothing inside the package", async () => {
  const [before, folder, standIn] = [packageFiles(), newFolder(), await startStandIn()];
  onTestFinished(standIn.close);
  expect(await riskfree(folder, ["sync"], { launcher, env: { RISKFREE_MIRROR: standIn.address } })).toMatchObject({
    status: 0,
  });

  const server = await serve(folder, { launcher });
  onTestFinished(server.stop);
  const dashboard = await server.page("/");
  expect(dashboard).toContain("6.21%");
  const assets = dashboard.match(/\/_next\/static\/[\w./-]+\.(js|css)/g);
  for (const path of [...assets, "/icon.svg", "/calculators/bond", "/history/csv", "/api/v1/rate?term=1y"]) {
    expect([path, (await fetch(server.address + path)).status]).toEqual([path, 200]);
  }
  await server.stop();
  expect(packageFiles()).toEqual(before);
});
