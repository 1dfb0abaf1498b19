import { afterAll, describe, expect, test } from "vitest";
import { serve } from "@/tests/support/command";
import { sweepCalculators, sweepPages } from "@/tests/support/page-sweep";
import { newFolder } from "@/tests/support/scratch";
import { syncedStore } from "@/tests/support/synced-store";
import { compareWorldWithDashboards } from "@/tests/support/world-and-dashboard";

// Side by side, or this file keeps one core busy long after the others have ended.
describe.concurrent.each([
  ["a synced store", syncedStore],
  ["the starter alone", newFolder],
])("on %s", async (_name, makeStore) => {
  const folder = await makeStore();
  const server = await serve(folder);
  afterAll(() => server.stop());

  test("every page answers in every market, with every choice of its menus", { timeout: 600_000 }, async () => {
    const { faults, visited } = await sweepPages(server);
    expect(faults).toEqual([]);
    expect(visited).toBeGreaterThan(3000);
  });

  test.each(["", "?date=2024-10-14", "?date=2026-10-01"])("/world%s has the dashboards' figures", async (query) => {
    expect(await compareWorldWithDashboards(server, query)).toBeGreaterThan(query ? 0 : 8);
  });

  test.each(["/calculators/%E0", "/%E0%A4%A", "/calculators/%00"])("%s is no such page", async (path) => {
    const response = await fetch(server.address + path);
    expect([response.status, await response.text()]).toEqual([404, expect.stringContaining("There is no such page")]);
  });

  test("every choice in a calculator gives figures or a message", () => {
    const { faults, visited } = sweepCalculators(folder);
    expect(faults).toEqual([]);
    expect(visited).toBeGreaterThan(3000);
  });
});

test("with the clock behind the data, the pages show the newest figures", async () => {
  const clock = `const Real = Date, behind = Real.now() - Real.parse("2026-01-05T12:00Z");
    globalThis.Date = class extends Real {
      constructor(...given) { super(...(given.length ? given : [Real.now() - behind])); }
      static now() { return Real.now() - behind; }
      static UTC = Real.UTC;
      static parse = Real.parse;
    };`;
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(clock)}` };
  const server = await serve(newFolder(), { env });
  try {
    for (const path of ["/", "/world", "/rate", "/curve", "/calculators", "/calculators/risk-free?date=2026-10-19"])
      expect([path, await server.page(path)]).toEqual([path, expect.stringMatching(/>5\.15(00)?%?</)]);
    expect(await server.get("/api/v1/rate?term=10y&date=2026-10-20")).toMatchObject({ status: 400 });
  } finally {
    await server.stop();
  }
});
